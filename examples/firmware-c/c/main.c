/* Lists a phone book under its tabs. The arguments are a language tag, and what someone has typed. */
#include "board.h"
#include "phonebook.h"

#define COUNT(array) (sizeof(array) / sizeof((array)[0]))
#define NAME(encoding, literal) \
    {(const uint8_t *)(literal), sizeof(literal) - sizeof((literal)[0]), PHONEBOOK_ENCODING_##encoding}

/* Names as phones, tags and SIM cards send them. */
static const PhonebookText NAMES[] = {
    NAME(UTF8, "Zoe Ozzy"),
    NAME(LATIN1, "M\xFCller, Gerd"),
    NAME(LATIN1, "M\xF6ller, Jan"),
    NAME(UTF16_WITH_BOM, u"\uFEFFÅsa Berg"),
    NAME(UTF16_BE, "\0C\0h\0a\0l\0u\0p\0a"),
    NAME(UTF8, "\u202AAnna Müller\u202C"),
    NAME(UTF16_WITH_BOM, u"\uFEFFЖуков"),
    NAME(UTF8, "O’Brien"),
    NAME(UTF8, "Ozzy"),
    NAME(LATIN1, "\xD6" "berg"),
    NAME(UTF8, "C\u030Capek"),
    NAME(UTF16_WITH_BOM, u"\uFEFFHrubý"),
    NAME(UTF8, "112"),
};

typedef struct {
    const PhonebookText *name;
    size_t tab;
} Row;

/* Returns from the calling function unless the call succeeds. */
#define TRY(call)                               \
    do {                                        \
        const PhonebookStatus status = (call);  \
        if (status != PHONEBOOK_STATUS_OK) {    \
            return status;                      \
        }                                       \
    } while (false)

/* Puts a name among `count` rows, which are in the order of their tabs and then of their names. */
static PhonebookStatus insert(PhonebookLanguage language, const PhonebookText *name, Row *rows, size_t count) {
    Row row = {name, 0};
    TRY(phonebook_tab(language, name, &row.tab));
    for (; count > 0 && rows[count - 1].tab >= row.tab; count--) {
        int32_t order = 0;
        TRY(phonebook_compare(language, rows[count - 1].name, name, &order));
        if (rows[count - 1].tab == row.tab && order <= 0) {
            break;
        }
        rows[count] = rows[count - 1];
    }
    rows[count] = row;
    return PHONEBOOK_STATUS_OK;
}

static PhonebookStatus print(PhonebookLanguage language, const Row *rows, size_t count) {
    char text[64];
    size_t len;
    for (size_t at = 0; at < count; at++) {
        if (at == 0 || rows[at].tab != rows[at - 1].tab) {
            TRY(phonebook_tab_label(language, rows[at].tab, text, sizeof text, &len));
            board_print(text);
        }
        TRY(phonebook_to_utf8(rows[at].name, text, sizeof text, &len));
        board_print("\t");
        board_print(text);
        board_print("\n");
    }
    return PHONEBOOK_STATUS_OK;
}

static PhonebookStatus list(const char *tag, const PhonebookText *typed) {
    PhonebookLanguage language;
    TRY(phonebook_language(tag, &language));

    Row rows[COUNT(NAMES)];
    size_t count = 0;
    for (size_t at = 0; at < COUNT(NAMES); at++) {
        bool matches = false;
        TRY(phonebook_matches(language, &NAMES[at], typed, &matches));
        if (matches) {
            TRY(insert(language, &NAMES[at], rows, count++));
        }
    }
    return print(language, rows, count);
}

int main(void) {
    char line[128];
    if (!board_arguments(line, sizeof line)) {
        board_print("the arguments are too long\n");
        return 1;
    }
    char *rest = line;
    while (*rest != '\0' && *rest != ' ') {
        rest++;
    }
    if (*rest == ' ') {
        *rest++ = '\0';
    }
    PhonebookText typed = {(const uint8_t *)rest, 0, PHONEBOOK_ENCODING_UTF8};
    while (rest[typed.len] != '\0') {
        typed.len++;
    }

    const PhonebookStatus status = list(line, &typed);
    if (status == PHONEBOOK_STATUS_UNKNOWN_LANGUAGE) {
        board_print("the language is none of the twelve: ");
        board_print(line);
        board_print("\n");
    }
    return status;
}
