/*
 * Refuses a program that was compiled for other widths than ours. `link-flags` has the compiler record its switches in
 * the program, as -g does too, and our headers leave a mark. The strings here are data, so the search does not find them.
 */
#include <elf.h>

typedef struct {
  const char *bytes;
  size_t size;
} ProgramFile;

/* Searches the sections that hold the switches, the debugger's names and the symbols. */
static bool program_mentions(ProgramFile file, const char *text) {
  const Elf64_Ehdr *header = (const Elf64_Ehdr *)file.bytes;
  if (header->e_shoff + header->e_shnum * sizeof(Elf64_Shdr) > file.size) return false;
  const Elf64_Shdr *section = (const Elf64_Shdr *)(file.bytes + header->e_shoff);
  for (int i = 0; i < header->e_shnum; i++, section++) {
    bool holds_names = section->sh_type == SHT_STRTAB || (section->sh_flags & (SHF_STRINGS | SHF_ALLOC)) == SHF_STRINGS;
    if (!holds_names || section->sh_offset + section->sh_size > file.size) continue;
    if (memmem(file.bytes + section->sh_offset, section->sh_size, text, strlen(text))) return true;
  }
  return false;
}

typedef struct {
  const char *option, *effect, *remedy;
} WidthSwitch;

static const WidthSwitch WRONG_WIDTHS[] = {
#if NAG_SHIM_INTEGER_BITS == 32
    {"-fdefault-integer-8", "INTEGER 64 bits", "build it with link-flags --integer 64"},
    {"-finteger-4-integer-8", "INTEGER 64 bits", "build it with link-flags --integer 64"},
    {"nag-shim's 64-bit headers", "Integer 64 bits", "give every step the same flags"},
#else
    {"nag-shim's 32-bit headers", "Integer 32 bits", "give every step the same flags"},
#endif
    {"-freal-8-real-4", "DOUBLE PRECISION 4 bytes", "leave it out"},
    {"-freal-8-real-10", "DOUBLE PRECISION 10 bytes", "leave it out"},
    {"-freal-8-real-16", "DOUBLE PRECISION 16 bytes", "leave it out"},
};

static const WidthSwitch NARROW_INTEGERS = {"no -fdefault-integer-8", "INTEGER 32 bits",
                                            "give the compiler the flags too"};

/* These suit a program that passes REAL, so they count only if it shows a 16-byte real, as a static one always does. */
static const WidthSwitch WIDENS_DOUBLES[] = {
    {"-fdefault-real-8", "DOUBLE PRECISION 16 bytes", "add -fdefault-double-8"},
    {"-fdefault-real-10", "DOUBLE PRECISION 16 bytes", "add -fdefault-double-8"},
    {"-fdefault-real-16", "DOUBLE PRECISION 16 bytes", "add -fdefault-double-8"},
};
static const char *const SIGNS_OF_QUADS[] = {
    "real(kind=16)", "_transfer_real128", "__addtf3", "__multf3", "__gttf2", "__lttf2", "__trunctfdf2"};

static const WidthSwitch *find_switch(ProgramFile file, const WidthSwitch *switches, size_t count) {
  for (size_t i = 0; i < count; i++) {
    if (program_mentions(file, switches[i].option)) return &switches[i];
  }
  return NULL;
}

static bool has_only_narrow_fortran(ProgramFile file) {
  return program_mentions(file, "GNU Fortran") && !program_mentions(file, "-integer-8") &&
         !program_mentions(file, "integer(kind=8)");
}

static const WidthSwitch *wrong_width(ProgramFile file) {
  if (NAG_SHIM_INTEGER_BITS == 64 && has_only_narrow_fortran(file)) return &NARROW_INTEGERS;
  const WidthSwitch *found = find_switch(file, WRONG_WIDTHS, sizeof WRONG_WIDTHS / sizeof *WRONG_WIDTHS);
  if (found || program_mentions(file, "-fdefault-double-8")) return found;
  found = find_switch(file, WIDENS_DOUBLES, sizeof WIDENS_DOUBLES / sizeof *WIDENS_DOUBLES);
  for (size_t i = 0; found && i < sizeof SIGNS_OF_QUADS / sizeof *SIGNS_OF_QUADS; i++) {
    if (program_mentions(file, SIGNS_OF_QUADS[i])) return found;
  }
  return NULL;
}

__attribute__((constructor)) static void refuse_wrong_widths(void) {
  int descriptor = getenv("NAG_SHIM_TRUST_WIDTHS") ? -1 : open("/proc/self/exe", O_RDONLY | O_CLOEXEC);
  if (descriptor < 0) return;
  size_t size = (size_t)lseek(descriptor, 0, SEEK_END);
  void *bytes = mmap(NULL, size, PROT_READ, MAP_PRIVATE, descriptor, 0);
  close(descriptor);
  if (bytes == MAP_FAILED) return;
  const WidthSwitch *found = wrong_width((ProgramFile){bytes, size});
  munmap(bytes, size);
  if (!found) return;
  fprintf(stderr,
          "nag-shim: %s was compiled with %s, which gives %s, but its NAG routines take %d-bit integers and 8-byte "
          "reals: %s, or set NAG_SHIM_TRUST_WIDTHS=1 if its calls pass those\n",
          program_invocation_name, found->option, found->effect, NAG_SHIM_INTEGER_BITS, found->remedy);
  _exit(2);
}
