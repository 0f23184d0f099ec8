/* Notes in the trace on which library answers, and on the NAG routines that the program can call behind our back. */

/* The names of the stubs that `link-flags SOURCE...` made, with blanks between them. */
extern const char nag_shim_stubs[] __attribute__((weak, visibility("hidden")));

#ifdef PRELOADED
enum { DETAIL_BYTES = 512 };
typedef char Detail[DETAIL_BYTES];

static void note_library(const Signature *routine) {
  Detail title = "", code = "", major = "", minor = "", vendor = "", other[5] = {""};
  Integer mark[2] = {0, 0}, is_licensed;
  typedef void Fortran(char *, char *, char *, Integer *, Integer *, char *, char *, char *, char *, Integer *, size_t,
                       size_t, size_t, size_t, size_t, size_t, size_t);
  typedef void C(char *, char *, char *, char *, char *, char *, char *, char *, char *, char *, Integer *);
  Fortran *a00adf = (Fortran *)host_function("a00adf_");
  C *a00adc = (C *)host_function("a00adc");
  in_library = true;
  if (a00adf) {
    const size_t n = DETAIL_BYTES;
    a00adf(title, other[0], code, mark, mark + 1, other[1], other[2], other[3], vendor, &is_licensed,
           n, n, n, n, n, n, n);
    if (mark[0] > 0) sprintf(major, "%" NAG_IFMT ".%" NAG_IFMT, mark[0], mark[1]);
  } else if (a00adc) {
    a00adc(title, other[0], code, major, minor, other[1], other[2], other[3], other[4], vendor, &is_licensed);
    if (atoi(major) > 0) sprintf(major, "%d.%d", atoi(major), atoi(minor));
  }
  in_library = false;
  Dl_info object;
  if (dladdr((void *)routine->original, &object)) record_note("file", basename(object.dli_fname), DETAIL_BYTES);
  record_note("title", title, DETAIL_BYTES);
  record_note("mark", major, DETAIL_BYTES);
  record_note("productCode", code, DETAIL_BYTES);
  record_note("vendorLibrary", vendor, DETAIL_BYTES);
}

/* A coarse test, which the reader of the trace refines. */
static bool may_be_nag(const char *name) {
  return strncmp(name, "nag", 3) == 0 || (name[0] && strspn(name + 1, "0123456789") == 2);
}

static bool is_covered(const char *symbol) {
  for (size_t i = 0; i < ROUTINE_COUNT; i++) {
    if (is_listed(routines[i].symbols, symbol)) return true;
  }
  return false;
}

/* Each function that an object imports has a relocation against an undefined symbol. */
static int note_imports_of(struct dl_phdr_info *object, size_t size, void *unused) {
  (void)size, (void)unused;
  if (strncmp(basename(object->dlpi_name), "libnag", 6) == 0) return 0;
  uintptr_t values[DT_JMPREL + 1] = {0}, base = object->dlpi_addr;
  for (int i = 0; i < object->dlpi_phnum; i++) {
    if (object->dlpi_phdr[i].p_type != PT_DYNAMIC) continue;
    for (const Elf64_Dyn *entry = (void *)(base + object->dlpi_phdr[i].p_vaddr); entry->d_tag != DT_NULL; entry++) {
      if (entry->d_tag > 0 && entry->d_tag <= DT_JMPREL) values[entry->d_tag] = entry->d_un.d_val;
    }
  }
  /* Some loaders have added the base already. */
  if (values[DT_SYMTAB] >= base) base = 0;
  const Elf64_Sym *symbols = (void *)(base + values[DT_SYMTAB]);
  const int tables[][2] = {{DT_RELA, DT_RELASZ}, {DT_JMPREL, DT_PLTRELSZ}};
  for (size_t t = 0; t < COUNT(tables); t++) {
    const Elf64_Rela *relocations = (void *)(base + values[tables[t][0]]);
    for (size_t i = 0; i < values[tables[t][1]] / sizeof *relocations; i++) {
      const Elf64_Sym *symbol = &symbols[ELF64_R_SYM(relocations[i].r_info)];
      const char *name = (const char *)(base + values[DT_STRTAB]) + symbol->st_name;
      if (symbol->st_shndx == SHN_UNDEF && may_be_nag(name) && !is_covered(name)) {
        record_note("imports", name, SIZE_MAX);
      }
    }
  }
  return 0;
}

/* As a process starts, in case it calls nothing that we cover; and at its first call, since a plug-in may make that. */
static void note_imports(void) { dl_iterate_phdr(note_imports_of, NULL); }
#else
static void note_library(const Signature *routine) { (void)routine; }

static void note_imports(void) {
  if (nag_shim_stubs) record_note("imports", nag_shim_stubs, SIZE_MAX);
}
#endif
