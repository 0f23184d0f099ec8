C     Fortran 77. Fits a cubic spline to the temperature of a cooling
C     casting, which halts while the metal freezes, and tabulates the
C     rate of cooling. Calls E02BAF and E02BCF.
      PROGRAM COOL
      INTEGER M, NCAP7
      PARAMETER (M=41, NCAP7=13)
      DOUBLE PRECISION TIME(M), TEMP(M), W(M), LAMDA(NCAP7), C(NCAP7),
     +                 WORK1(M), WORK2(4,NCAP7), S(4), SS, T, FURNCE
      INTEGER I, IFAIL, LEFT
      EXTERNAL E02BAF, E02BCF, FURNCE
C     The double knots let the curvature jump at both ends of the halt.
      DATA (LAMDA(I),I=5,9) /6.0D0, 6.0D0, 11.0D0, 11.0D0, 15.0D0/
C
      DO 10 I = 1, M
         TIME(I) = 0.5D0*(I-1)
         TEMP(I) = FURNCE(TIME(I)) + 0.3D0*(MOD(7*I,5)-2)
         W(I) = 1.0D0
   10 CONTINUE
      IFAIL = 0
      CALL E02BAF(M,NCAP7,TIME,TEMP,W,LAMDA,WORK1,WORK2,C,SS,IFAIL)
      WRITE (*,90) SS
C
      WRITE (*,91)
      DO 20 I = 0, 10
         T = 2.0D0*I
         CALL E02BCF(NCAP7,LAMDA,C,T,0,S,IFAIL)
         WRITE (*,92) T, S(1), S(2)
   20 CONTINUE
C
      DO 30 LEFT = 1, 0, -1
         CALL E02BCF(NCAP7,LAMDA,C,6.0D0,LEFT,S,IFAIL)
         WRITE (*,93) LEFT, S(3)
   30 CONTINUE
C
C     A time after the last reading is refused.
      IFAIL = 1
      CALL E02BCF(NCAP7,LAMDA,C,25.0D0,0,S,IFAIL)
      WRITE (*,94) IFAIL
C
   90 FORMAT (' Residual sum of squares',F12.5)
   91 FORMAT (' Minute   Celsius   Per minute')
   92 FORMAT (F7.1,F10.3,F13.4)
   93 FORMAT (' Curvature at minute 6 with LEFT =',I2,F11.4)
   94 FORMAT (' At minute 25, IFAIL =',I2)
      END
C
      DOUBLE PRECISION FUNCTION FURNCE(T)
      DOUBLE PRECISION T
      FURNCE = 660.0D0
      IF (T.LT.6.0D0) FURNCE = FURNCE + 2.5D0*(6.0D0-T)**2
      IF (T.GT.11.0D0) FURNCE = FURNCE - 240.0D0*(T-11.0D0)**2/
     +                          (60.0D0+(T-11.0D0)**2)
      END
