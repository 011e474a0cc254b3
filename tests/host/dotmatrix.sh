#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# What the dotmatrix command reads and says, with no display. It is built with sanitizers, to
# look for /sys and /dev in the current directory, where plain files stand in for them.
set -u

top=$(cd "$(dirname "$0")/../.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
make -s -C "$top/tools/dotmatrix" O="$work" CPPFLAGS="'-DROOT=\".\"'" \
	CFLAGS='-g -Werror -fsanitize=address,undefined -fno-sanitize-recover=all' || exit 1
cd "$work" || exit 1

driver=sys/bus/spi/drivers/osram-dotmatrix
tree=sys/firmware/devicetree/base
bus=sys/devices/spi0
failures=0

# check NAME COMMAND...
check() {
	name=$1
	shift
	if "$@"; then
		echo "ok $name"
	else
		echo "not ok $name"
		sed 's/^/# /' output
		failures=$((failures + 1))
	fi
}

# says STATUS TEXT ARGUMENT...
says() {
	status=$1 text=$2
	shift 2
	./dotmatrix "$@" >output 2>&1
	[ $? = "$status" ] && grep -qF -- "$text" output
}

# add_device SPI NODE
add_device() {
	mkdir -p "$bus/$1" sys/bus/spi/devices
	ln -s "$work/$bus/$1" sys/bus/spi/devices/
	ln -s "$work/$tree/spi/$2" "$bus/$1/of_node"
}

# add_node NODE COMPATIBLE, on chip select 0
add_node() {
	mkdir -p "$tree/spi/$1"
	printf '%s\0' "$2" >"$tree/spi/$1/compatible"
	printf '\0\0\0\0' >"$tree/spi/$1/reg"
}

# add_display SPI LCD FB SIZE
add_display() {
	mkdir -p "$bus/$1/misc/$2" "$bus/$1/graphics/$3" dev
	ln -sf "$work/$bus/$1" "$driver/"
	echo spi:sce5780 >"$bus/$1/modalias"
	echo "$4" >"$bus/$1/graphics/$3/virtual_size"
	for control in message num_chars scroll_step_ms power_down; do
		echo 0 >"$bus/$1/$control"
	done
	touch "dev/$2" "dev/$3"
}

check 'help' says 0 'Usage: dotmatrix' draw --help
check 'no command' says 2 'Usage: dotmatrix'
check 'unknown command' says 2 "no command 'paint'" paint
check 'unknown option' says 2 'put -- before' text -x
check "another command's option" says 2 'shot has no option --invert' shot -i
check 'stray argument' says 2 'takes no argument' shot out.pbm
check 'words and a file' says 2 'not both' text -f notes Hello
for value in 0 -1 nan 5x '' 1001; do
	check "rate '$value'" says 2 'from 0.01 to 1000' draw --rate "$value"
done
check 'half a pass' says 2 'whole number' text --wait 1.5 Hello

# An installation, one step at a time.
check 'list: no device tree' says 3 'no device tree' list
mkdir -p "$tree/spi"
check 'list: no overlay' says 3 'dtoverlay=osram-dotmatrix' list
add_node display@0 osram,sce5780
printf 'disabled\0' | tee "$tree/spi/status" >"$tree/spi/display@0/status"
check 'list: node disabled' says 3 'status is not "okay"' list
rm "$tree/spi/display@0/status"
check 'list: controller off' says 3 'dtparam=spi=on' list
printf 'okay\0' >"$tree/spi/status"
check 'list: controller without a driver' says 3 'controller has no driver' list
mkdir -p "$bus" sys/class/spi_master
ln -s "$work/$tree/spi" "$bus/of_node"
ln -s "$work/$bus" sys/class/spi_master/
check 'list: no such chip select' says 3 'may lack that chip select' list
add_node spidev@0 spidev
add_device spi0.0 spidev@0
check 'list: spidev holds the chip select' says 3 'spi0.0, is held by spidev@0' list
rm -r "$bus/spi0.0" sys/bus/spi/devices
add_device spi0.0 display@0
check 'list: module not installed' says 3 "not installed for kernel $(uname -r)" list
mkdir -p "lib/modules/$(uname -r)"
echo 'updates/dkms/osram-dotmatrix.ko.xz:' >"lib/modules/$(uname -r)/modules.dep"
check 'list: module not loaded' says 3 'sudo modprobe osram-dotmatrix' list
mkdir -p "$driver"
check 'list: probe failed' says 3 'dmesg | grep spi0.0' list
ln -s "$work/$bus/spi0.0" "$driver/"
check 'list: incomplete cascade' says 3 'cascade lacks' list
check 'other commands explain too' says 3 'cascade lacks' text Hello

add_display spi0.0 lcd2 fb1 40,7
add_display spi0.1 lcd10 fb2 800,7
add_display spi0.2 lcd fb0 10,2
echo front >"$bus/spi0.0/label"
ln -s fb1 dev/alias
check 'list: a display' says 0 'spi0.0   SCE5780   8      40x7   /dev/lcd2   /dev/fb1     front' list
echo of:NdisplayTCosram,scd55104Cosram,scd55100 >"$bus/spi0.1/modalias"
check 'list: a display from ACPI tables' says 0 'spi0.1   SCD55104 ' list
check 'list: order' [ "$(./dotmatrix list | awk 'NR > 1 { printf "%s ", $5 }')" = \
	'/dev/lcd /dev/lcd2 /dev/lcd10 ' ]
for display in front lcd2 fb1 spi0.0 dev/lcd2 dev/alias; do
	check "choose by $display" says 0 spi0.0 list -d "$display"
done
check 'choose an unknown display' says 3 "no display 'back'" list -d back
check 'choose by an empty name' says 3 "no display ''" list -d ''

message=$bus/spi0.2/message

# shows TEXT ARGUMENT...
shows() {
	expected=$1
	shift
	echo before >"$message"
	./dotmatrix text --hold 0 "$@" >output 2>&1 && [ "$(cat "$message")" = "$expected" ]
}

# reads TEXT INPUT, in which printf's escapes apply
reads() {
	printf %b "$2" >input
	shows "$1" -f input
}

keeps_text() {
	echo before >"$message"
	says 4 "$1" text -f input && [ "$(cat "$message")" = before ]
}

check 'text: words' shows '100%s a\nb' 100%s 'a\nb'
check 'text: a negative number' shows '-5 C' -5 C
check 'text: after --' shows '--help' -- --help
check 'text: nothing clears' reads '' '\r\n \n'
check 'text: trailing blank lines' reads '  Hi' '  Hi  \r\n\r\n \t\r\n\0032'
check 'text: CR ends a line' reads two 'one\rtwo\r'
check 'text: no final line end' reads two 'one\ntwo'
check 'text: UTF-8 byte-order mark' reads Hi '\0357\0273\0277Hi\n\0357\0273\0277\n'
check 'text: colours, titles and links' reads 'red a' \
	'\033]0;title\a\033[1;31mred\033(B\033[m\t\033]8;;file:///a\033\\a\033[K\n'
check 'text: an unfinished escape ends with its line' reads two 'one\033]0;\ntwo\n'
for encoding in UTF-16LE UTF-16BE; do
	printf '21°C €😀\r\n\r\n' | iconv -f UTF-8 -t $encoding >input
	check "text: $encoding" shows '21°C €😀' <input
	printf '\357\273\277Привет' | iconv -f UTF-8 -t $encoding >input
	check "text: $encoding with a mark" shows Привет -f input
done
printf '\377\376H\0i' >input
check 'text: half a UTF-16 unit' keeps_text 'line 1 is not text'
printf '\377\376\075\330i\0' >input
check 'text: half a surrogate pair' keeps_text 'line 1 is not text'
cp dotmatrix input
check 'text: a binary file' keeps_text 'line 1 is not text'
printf '\r\n\r\n%4096s' x >input
check 'text: too long' keeps_text 'line 3 is too long'
check 'text: missing file' says 4 'absent: No such file' text -f absent
check 'text: a directory' says 4 'Is a directory' text -f dev

# Every image below is this picture: 1000000001 over 0110000000.
frame=' 01 02 06 00'

# draws NAME FRAME ARGUMENT..., with the image as standard input
draws() {
	name=$1 expected=$2
	shift 2
	: >dev/fb0
	./dotmatrix draw "$@" >output 2>&1 && od -An -tx1 dev/fb0 >output
	check "draw: $name" [ "$(cat output)" = "$expected" ]
}

# shaded HEADER DARK BRIGHT
shaded() {
	printf %b "$1" "$2" "$3" "$3" "$3" "$3" "$3" "$3" "$3" "$3" "$2" \
		"$3" "$2" "$2" "$3" "$3" "$3" "$3" "$3" "$3" "$3" >input
}

keeps_picture() {
	printf same >dev/fb0
	printf %b "$2" >input
	says 4 "$1" draw input && [ "$(cat dev/fb0)" = same ]
}

shaded 'P1\n# Created by GIMP\n10 2\n' 1 0
draws P1 "$frame" input
draws inverted ' fe 01 f9 03' input --invert
shaded '\0357\0273\0277P1\r\n10#width\r\n\t2\r\n' '1 # lit\r\n' '0\r\n'
draws 'P1 from Notepad' "$frame" <input
shaded 'P2 10 2 255 ' '127 ' '128\n'
draws P2 "$frame" input
shaded 'P3 10 2 65535 ' '65535 0 65535 ' '0 65535 0 '
draws P3 "$frame" input
shaded 'P5 10 2 255\n' '\n' '\0377'
draws 'P5 that starts with white space' "$frame" input
shaded 'P5\r10 2\r255\r' '\n' '\0377'
draws 'P5 with CR' "$frame" input
shaded 'P5\r\n10 2\r\n255\r\n' '#' '\0377'
draws 'P5 with CRLF' "$frame" input
shaded 'P5 10 2 65535#comment\n' '\0177\0377' '\0200\0000'
draws 'P5 of 16 bits' "$frame" input
shaded 'P6 10 2 255\n' '\0377\0000\0000' '\0377\0377\0000'
draws P6 "$frame" input
printf 'P4 10 2\n\377\377\377\377P4 10 2\n\200\177\140\0\n' >input
draws 'P4, the last of a stream' "$frame" --rate 1000 input

check 'shot: terminal' [ "$(./dotmatrix shot)" = "$(printf '#.... ....#\n.##.. .....')" ]
check 'shot: PBM' [ "$(./dotmatrix shot -p | tr '\n' ' ')" = 'P1 10 2 1000000001 0110000000 ' ]
seq 1000 | head -c 700 | tee dev/fb2 >widest
./dotmatrix shot -d fb2 --pbm >input && : >dev/fb2 && ./dotmatrix draw -d fb2 input
check 'shot: the widest picture draws back' cmp -s dev/fb2 widest
./dotmatrix shot >/dev/full 2>output
check 'shot: a full disk' [ $? = 1 ]

check 'draw: wrong size' keeps_picture 'is 640x480, but the display is 10x2' 'P6 640 480 255\n'
check 'draw: how to convert' grep -q "convert 'input' .* -extent 10x2 -depth 8 pgm:-" output
check 'draw: PNG' keeps_picture 'is PNG' '\0211PNG\r\n'
check 'draw: JPEG' keeps_picture 'is JPEG' '\0377\0330\0377'
check 'draw: PAM' keeps_picture 'is PAM' 'P7\nWIDTH 10\n'
check 'draw: unknown format' keeps_picture 'is not PBM, PGM or PPM' '<svg>'
check 'draw: empty' keeps_picture 'holds no image' ''
check 'draw: cut short' keeps_picture 'ends before' 'P4 10 2\n\0377\0377\0377'
check 'draw: huge width' keeps_picture 'bad width' 'P4 99999999999999999999 2\n'
check 'draw: maxval 0' keeps_picture 'bad width' 'P2 10 2 0\n0'
check 'draw: above maxval' keeps_picture 'has a pixel' 'P2 10 2 15\n16 0'
check 'draw: not a bit' keeps_picture 'has a pixel' 'P1 10 2\n2 0'
shaded 'P1 10 2 ' 11 0
check 'draw: too many pixels' says 4 'more data than its header' draw input

[ "$failures" = 0 ]
