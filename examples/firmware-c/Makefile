# make run TAG=sv TYPED=mul    lists the phone book under QEMU
# make check                   lints the C, and tests the error codes and the lists

TAG = en
TYPED =
# Without rustup's target, use a compiler that has its sources and give -Zbuild-std=core.
CARGO_FLAGS =
CARGO_TARGET_DIR ?= target

TARGET = thumbv7m-none-eabi
BUILD = $(CARGO_TARGET_DIR)/firmware-c
LIBRARY = $(CARGO_TARGET_DIR)/$(TARGET)/release/libphonebook.a

CC = arm-none-eabi-gcc
CFLAGS = -mcpu=cortex-m3 -mthumb -Os -std=c11 -ffreestanding -I$(BUILD) \
  -Wall -Wextra -Wpedantic -Wconversion -Werror -fanalyzer
LDFLAGS = -nostdlib -T link.ld -Wl,--gc-sections,-z,noexecstack,--no-enum-size-warning
QEMU = timeout 60 qemu-system-arm -machine mps2-an385 -display none -chardev stdio,id=console \
  -semihosting-config enable=on,chardev=console

.PHONY: all run check FORCE

all: $(BUILD)/main.elf
	arm-none-eabi-size $<

run: $(BUILD)/main.elf
	@$(QEMU),arg='$(TAG)',arg='$(TYPED)' -kernel $< < /dev/null

check: all $(BUILD)/test.elf
	cppcheck --quiet --error-exitcode=1 --enable=warning,style,performance,portability -I$(BUILD) c
	$(QEMU) -kernel $(BUILD)/test.elf < /dev/null
	for arguments in sv_SE.UTF-8 cs-CZ ru de,arg=mul sv,arg=ö; do \
	  echo "$$arguments"; $(QEMU),arg=$$arguments -kernel $(BUILD)/main.elf < /dev/null || echo failed; \
	done | diff -u expected.txt -

$(BUILD)/%.elf: c/%.c c/board.c c/board.h link.ld $(BUILD)/phonebook.h $(LIBRARY)
	$(CC) $(CFLAGS) $(LDFLAGS) $< c/board.c $(LIBRARY) -o $@

$(BUILD)/phonebook.h: src/lib.rs cbindgen.toml
	mkdir -p $(BUILD)
	cbindgen --quiet --config cbindgen.toml --output $@ $<

# Cargo knows whether the library is stale.
$(LIBRARY): FORCE
	@cargo build --quiet --release --target $(TARGET) $(CARGO_FLAGS)
