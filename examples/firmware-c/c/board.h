/* The console and the command line of a Cortex-M under QEMU or a debugger. */
#ifndef BOARD_H
#define BOARD_H

#include <stdbool.h>
#include <stddef.h>

void board_print(const char *text);

/* Writes the program's arguments, with spaces between them. It is false if they do not fit. */
bool board_arguments(char *buffer, size_t capacity);

/* The program. The board exits with success if it returns zero. */
int main(void);

#endif
