/* What each function answers to a null pointer, a short buffer and an unknown value. */
#include "board.h"
#include "phonebook.h"

static int check(bool holds, const char *claim) {
    if (!holds) {
        board_print("does not hold: ");
        board_print(claim);
        board_print("\n");
    }
    return holds ? 0 : 1;
}

#define CHECK(claim) (failures += check(claim, #claim))
#define GIVES(status, call) CHECK((call) == PHONEBOOK_STATUS_##status)

static bool is_same(const void *a, const void *b, size_t len) {
    const uint8_t *x = a, *y = b;
    while (len > 0 && x[len - 1] == y[len - 1]) {
        len--;
    }
    return len == 0;
}

static const PhonebookText ZOE = {(const uint8_t *)"Zo\xEB", 3, PHONEBOOK_ENCODING_LATIN1};
static const PhonebookText WIDE_ZOE = {(const uint8_t *)"\0Z\0o\0\xEB", 6, PHONEBOOK_ENCODING_UTF16_BE};

static int null_pointers(PhonebookLanguage language) {
    const PhonebookText no_bytes = {NULL, 0, PHONEBOOK_ENCODING_UTF8};
    int failures = 0;
    int32_t order;
    bool matches;
    size_t len;
    char text[8];
    uint8_t key[8];
    GIVES(NULL_POINTER, phonebook_language(NULL, &language));
    GIVES(NULL_POINTER, phonebook_language("sv", NULL));
    GIVES(NULL_POINTER, phonebook_compare(language, NULL, &ZOE, &order));
    GIVES(NULL_POINTER, phonebook_compare(language, &ZOE, &no_bytes, &order));
    GIVES(NULL_POINTER, phonebook_compare(language, &ZOE, &ZOE, NULL));
    GIVES(NULL_POINTER, phonebook_matches(language, NULL, &ZOE, &matches));
    GIVES(NULL_POINTER, phonebook_matches(language, &ZOE, NULL, &matches));
    GIVES(NULL_POINTER, phonebook_matches(language, &ZOE, &ZOE, NULL));
    GIVES(NULL_POINTER, phonebook_tab(language, NULL, &len));
    GIVES(NULL_POINTER, phonebook_tab(language, &ZOE, NULL));
    GIVES(NULL_POINTER, phonebook_tab_label(language, 1, NULL, sizeof text, &len));
    GIVES(NULL_POINTER, phonebook_tab_label(language, 1, text, sizeof text, NULL));
    GIVES(NULL_POINTER, phonebook_to_utf8(NULL, text, sizeof text, &len));
    GIVES(NULL_POINTER, phonebook_to_utf8(&ZOE, NULL, sizeof text, &len));
    GIVES(NULL_POINTER, phonebook_to_utf8(&ZOE, text, sizeof text, NULL));
    GIVES(NULL_POINTER, phonebook_sort_key(language, NULL, key, sizeof key, &len));
    GIVES(NULL_POINTER, phonebook_sort_key(language, &ZOE, NULL, sizeof key, &len));
    GIVES(NULL_POINTER, phonebook_sort_key(language, &ZOE, key, sizeof key, NULL));
    return failures;
}

static int short_buffers(PhonebookLanguage language) {
    int failures = 0;
    size_t len = 0, needed = 0;
    char text[] = "......";
    GIVES(SHORT_BUFFER, phonebook_to_utf8(&ZOE, text, 0, &len));
    CHECK(len == 5 && is_same(text, "......", 6));
    GIVES(SHORT_BUFFER, phonebook_to_utf8(&ZOE, text, 4, &len));
    CHECK(len == 5 && is_same(text, "Zo\0\0..", 6));
    GIVES(OK, phonebook_to_utf8(&ZOE, text, 5, &len));
    CHECK(len == 5 && is_same(text, "Zoë\0.", 6));
    GIVES(SHORT_BUFFER, phonebook_tab_label(language, 1, text, 1, &len));
    CHECK(len == 2 && text[0] == '\0');

    uint8_t whole[16], start[3] = {0, 0, 0};
    GIVES(OK, phonebook_sort_key(language, &ZOE, whole, sizeof whole, &needed));
    GIVES(SHORT_BUFFER, phonebook_sort_key(language, &WIDE_ZOE, start, 2, &len));
    CHECK(len == needed && is_same(start, whole, 2) && start[2] == 0);
    return failures;
}

static int unknown_values(PhonebookLanguage language) {
    const PhonebookText strange = {ZOE.bytes, ZOE.len, 4};
    int failures = 0;
    size_t len;
    char text[8];
    GIVES(UNKNOWN_LANGUAGE, phonebook_language("ja", &language));
    GIVES(UNKNOWN_LANGUAGE, phonebook_language("sv\xFF", &language));
    GIVES(UNKNOWN_LANGUAGE, phonebook_tab(12, &ZOE, &len));
    GIVES(UNKNOWN_ENCODING, phonebook_tab(language, &strange, &len));
    GIVES(UNKNOWN_TAB, phonebook_tab_label(language, 1000, text, sizeof text, &len));
    return failures;
}

int main(void) {
    int failures = 0;
    PhonebookLanguage swedish = 0;
    GIVES(OK, phonebook_language("sv_SE.UTF-8", &swedish));
    return failures + null_pointers(swedish) + short_buffers(swedish) + unknown_values(swedish);
}
