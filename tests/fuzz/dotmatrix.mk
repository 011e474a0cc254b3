# SPDX-License-Identifier: GPL-2.0-only
# "make fuzz" also runs the readers of dotmatrix, with the settings of fuzz.mk.
# "make fuzz-bdf", "make fuzz-image" and "make fuzz-tree" run one alone.

FUZZ_bdf := font/*.c text/decoder.c base/path.c catalog/words.c
FUZZ_image := $(patsubst %,image/%.c,formats gif image netpbm png) \
	$(patsubst %,render/%.c,background colour detail fit light render shrink tile)
FUZZ_tree := tree/*.c circuit/*.c catalog/overlay.c catalog/words.c catalog/values.c

FUZZ_MAX_LEN := 1024
fuzz-tree: FUZZ_MAX_LEN := 32768

.PHONY: fuzz fuzz-bdf fuzz-image fuzz-tree
fuzz: fuzz-bdf fuzz-image fuzz-tree

fuzz-bdf fuzz-image fuzz-tree: fuzz-%:
	tools/lib/need-packages clang libclang-rt-dev llvm libpng-dev libgif-dev imagemagick \
		libfdt-dev device-tree-compiler
	$(MAKE) -C tools/dotmatrix O=$(BUILD)/fuzz PROGRAM=$* CC=clang REQUIRE='png gif fdt' \
		SOURCES='$(CURDIR)/tests/fuzz/$*.c base/memory.c base/stream.c base/utf8.c text/encoding.c $(FUZZ_$*)' \
		CPPFLAGS='-Dfuzz_one_input=LLVMFuzzerTestOneInput -DIMAGE_MAX_PIXELS=20000' \
		CFLAGS='-g -O1 -Werror -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all'
	tests/fuzz/seed-dotmatrix $* $(BUILD)/fuzz/$*-corpus
	$(BUILD)/fuzz/$* -max_len=$(FUZZ_MAX_LEN) -timeout=10 -max_total_time=$(FUZZ_SECONDS) \
		-artifact_prefix=$(BUILD)/fuzz/$*- -print_final_stats=1 $(FUZZ_FLAGS) \
		$(BUILD)/fuzz/$*-corpus
