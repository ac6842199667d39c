/* Start-up code, and Arm's semihosting in the place of a C library. */
#include "board.h"

#include <stdint.h>

enum { SYS_WRITE0 = 0x04, SYS_GET_CMDLINE = 0x15, SYS_EXIT = 0x18 };
enum { APPLICATION_EXIT = 0x20026, RUN_TIME_ERROR = 0x20023 };

static uintptr_t semihost(uintptr_t operation, uintptr_t argument) {
    register uintptr_t r0 __asm__("r0") = operation;
    register uintptr_t r1 __asm__("r1") = argument;
    __asm__ volatile("bkpt 0xAB" : "+r"(r0) : "r"(r1) : "memory");
    return r0;
}

void board_print(const char *text) {
    semihost(SYS_WRITE0, (uintptr_t)text);
}

bool board_arguments(char *buffer, size_t capacity) {
    uintptr_t block[] = {(uintptr_t)buffer, capacity};
    return semihost(SYS_GET_CMDLINE, (uintptr_t)block) == 0;
}

static void stop(bool success) {
    for (;;) {
        semihost(SYS_EXIT, success ? APPLICATION_EXIT : RUN_TIME_ERROR);
    }
}

/* There is no RAM to set up, which link.ld checks. */
static void reset(void) {
    stop(main() == 0);
}

static void fault(void) {
    stop(false);
}

/* Reset, the non-maskable interrupt and the hard fault. link.ld puts the stack pointer before them. */
__attribute__((section(".vectors"), used)) static void (*const vectors[])(void) = {reset, fault, fault};
