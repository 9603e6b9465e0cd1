/* Counts the occurrences of a list of literals in a file with Hyperscan, ignoring ASCII case, on one thread. */
#include <fcntl.h>
#include <hs/hs.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/stat.h>

enum { MOST_TERMS = 1000000 };

static const char *terms[MOST_TERMS];
static size_t lengths[MOST_TERMS];
static unsigned flags[MOST_TERMS];
static unsigned ids[MOST_TERMS];

static int count_one(unsigned id, unsigned long long from, unsigned long long to, unsigned unused, void *count)
{
    ++*(long *)count;
    return 0;
}

static unsigned read_terms(FILE *list)
{
    char line[4096];
    unsigned count = 0;
    while (count < MOST_TERMS && fgets(line, sizeof line, list)) {
        lengths[count] = strcspn(line, "\r\n");
        terms[count] = strndup(line, lengths[count]);
        flags[count] = HS_FLAG_CASELESS;
        ids[count] = count;
        count++;
    }
    return count;
}

int main(int argc, char **argv)
{
    FILE *list = argc == 3 ? fopen(argv[1], "r") : NULL;
    int file = argc == 3 ? open(argv[2], O_RDONLY) : -1;
    struct stat status;
    if (!list || fstat(file, &status) != 0) {
        fputs("usage: hyperscan-count LIST FILE\n", stderr);
        return 2;
    }

    hs_database_t *database;
    hs_compile_error_t *error;
    if (hs_compile_lit_multi(terms, flags, ids, lengths, read_terms(list), HS_MODE_BLOCK, NULL, &database, &error)) {
        fprintf(stderr, "%s\n", error->message);
        return 1;
    }

    hs_scratch_t *scratch = NULL;
    long count = 0;
    const char *text = mmap(NULL, status.st_size, PROT_READ, MAP_PRIVATE | MAP_POPULATE, file, 0);
    if (text == MAP_FAILED || hs_alloc_scratch(database, &scratch)
        || hs_scan(database, text, status.st_size, 0, scratch, count_one, &count)) {
        fputs("The scan failed.\n", stderr);
        return 1;
    }

    printf("%ld\n", count);
    return 0;
}
