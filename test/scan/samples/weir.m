function s = weir(x, y) % Débit: e02gb(x)
%{
e02za(x)
%}
[t, c] = e01ba(x', y'); label = 'it''s e02bd(débit)';
s = [x' 'e02de(' nag_fit_1dspline_eval(t, c, ... e02df(x)
    2)];
f = @e04uc; n = nag_int(3);
end
