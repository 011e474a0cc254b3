#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# The command merges overlays as a Raspberry Pi's firmware does, and survives damaged files.
. "$(dirname "$0")/../lib/host.sh"

cd "$work" || exit
board=board.dtb

# compile OUTPUT [FLAG...]: the source comes from standard input.
compile() {
	output=$1
	shift
	dtc -q -I dts -O dtb -o "$output" "$@" -
}

# overlay NAME NODES
overlay() {
	echo "/dts-v1/; /plugin/; / { $2 };" | compile "overlays/$1.dtbo" -@
}

set_up() {
	"$TOP/tools/lib/need-packages" gcc libc6-dev device-tree-compiler libfdt-dev
	sources=$TOP/tools/dotmatrix
	set -- -std=gnu2x -D_GNU_SOURCE -iquote "$sources" -g -fsanitize=address,undefined \
		-fno-sanitize-recover=all
	cc "$@" -DHAVE_FDT=1 -c "$sources"/tree/*.c "$sources/base/file.c" "$sources/base/memory.c" \
		"$sources/base/path.c"
	cc "$@" -o dtparam "$TOP/tools/dtparam/main.c" ./*.o -lfdt
	cc "$@" -o origins "$TOP/tests/host/tree/origins.c" ./*.o -lfdt
	cc "$@" -DHAVE_FDT=0 -c "$sources/tree/blob.c"
	cc "$@" -o dtparam-without-libfdt "$TOP/tools/dtparam/main.c" ./*.o -lfdt

	mkdir overlays
	compile board.dtb -@ <"$TOP/tests/host/tree/board.dts"
	compile overlays/overlay_map.dtb <"$TOP/tests/host/tree/overlay_map.dts"
	for name in values fragments; do
		compile overlays/$name.dtbo -@ <"$TOP/tests/host/tree/$name-overlay.dts"
	done
}

# merge LINE...
merge() {
	timeout 60 ./dtparam "$board" tree.dtb overlays "$@"
}

# refused MESSAGE LINE...: one line of message, so no report of a sanitizer.
refused() {
	message=$1
	shift
	refuses "$message" merge "$@"
	same 'lines of output' "$(echo "$output" | wc -l)" 1
}

# expect NODE PROPERTY VALUE [TYPE]
expect() {
	same "$1 $2" "$(fdtget -d absent ${4:+-t "$4"} tree.dtb "$1" "$2")" "$3"
}

# sets PARAMETERS PROPERTY VALUE [TYPE]
sets() {
	merge "dtoverlay=values,$1"
	shift
	expect bus/dev "$@"
}

phandle() {
	fdtget tree.dtb "$1" phandle
}

test_tree_without_changes_is_kept_whole() {
	merge
	same tree "$(dtc -q -O dts tree.dtb)" "$(dtc -q -O dts board.dtb)"
}

test_strings() {
	sets text=a=b text a=b
	sets text text true
	sets 'text=\t\101\x42\\\0z' text '9 41 42 5c 0 7a 0' bx
	for escape in '\q' '\400' '\x4' "\\"; do
		refused 'starts no escape' "dtoverlay=values,text=$escape"
	done
}

test_status() {
	for word in on y yes true enable 1 okay; do
		sets state=$word status okay
	done
	for word in off n no false 0; do
		sets state=$word status disabled
	done
	sets state=reserved status reserved
}

test_bootargs_are_appended() {
	merge dtoverlay=values,args=debug
	expect /chosen bootargs 'quiet splash debug'
}

test_integers() {
	sets byte=0x1ff cells 'ff0001 2' x
	sets half=0x1234 cells '1234 2' x
	sets cell=010 cells '1 2 0 8' x
	sets wide=0x300000004 cells '3 4' x
	for pair in on=1 off=0 down=1 up=2 =0 -1=ffffffff 4294967298=2; do
		sets "speed=${pair%=*}" speed "${pair#*=}" x
	done
	sets speed speed 1
	refused "speed: '5MHz' is not a number" dtoverlay=values,speed=5MHz
}

test_node_names() {
	merge dtoverlay=values,address=26
	expect bus/dev@1a reg 26
	same 'properties of a node without reg' "$(fdtget -p tree.dtb bus/bare@1a)" phandle
	merge dtoverlay=values,rename=other,address=2
	expect bus/other reg 2
	same 'nodes, the newest first' "$(fdtget -l tree.dtb bus | xargs)" 'bare@2 other old@0'
}

test_booleans() {
	sets flag=off flag absent
	sets flag=off,flag flag ''
	sets no-flag flag absent
	sets no-flag,no-flag=0 flag ''
	refused "flag: 'left' is neither on nor off" dtoverlay=values,flag=left
}

test_bytes() {
	sets 'bytes=b8:27 EB00' bytes 'b8 27 eb 0' bx
	refused 'not a list of hexadecimal bytes' dtoverlay=values,bytes=b82
}

test_literals() {
	sets fixed=ignored text fixed
	expect bus/dev speed 7
	expect bus/dev flag absent
	expect bus/dev bytes '1 2' bx
	sets next text next
	expect bus/dev outer "$(phandle /gpio)"
	expect bus/dev inner "$(phandle bus/bare)"
	expect bus/dev empty 0 bx
	sets nothing reg 1
}

test_tables() {
	sets table=a text x
	sets table=b text y,z
	sets table=c text c
	refused "table: 'd' is not one of its values" dtoverlay=values,table=d
	sets default=a text x
	sets default=b text other
	sets through=b text y
	sets through=d text d
	sets links=none link 0
	sets links=gpio link "$(phandle /gpio)"
	sets links=bare speed 3
	expect bus/dev link "$(phandle bus/bare)"
}

test_parameter_goes_to_the_last_overlay_or_else_the_board() {
	merge dtparam=speed=1,bus
	expect bus speed 1
	expect bus status okay
	merge dtoverlay=values dtparam=speed=2
	expect bus speed 100
	expect bus/dev speed 2
	for end in dtoverlay= dtoverlay=fragments; do
		merge dtoverlay=values $end dtparam=speed=3
		expect bus speed 3
		expect bus/dev speed absent
		refused "unknown parameter 'text'" dtoverlay=values $end dtparam=text=a
	done
}

test_overlay_is_merged_after_the_parameters_below_it() {
	merge dtoverlay=values dtparam=bus=off
	expect bus status okay
	merge dtoverlay=values dtoverlay= dtparam=bus=off
	expect bus status disabled
}

test_fragments() {
	merge dtoverlay=values dtoverlay=fragments
	expect bus/old@0 colour blue
	expect bus/old@0 size 1
	expect bus phandle "$(fdtget board.dtb bus phandle)"
	expect bus/first link "$(phandle /gpio) $(phandle bus/second)"
	expect bus/second link "$(phandle bus/first)"
	expect /chosen self "$(phandle /chosen)"
	same 'repeated phandles' "$(dtc -q -O dts tree.dtb | grep -o 'phandle = .*' | sort | uniq -d)" ''
}

test_fragment_switches() {
	for case in :one swap=off:two two:two two=word:two two=off:one swap,two=0:one; do
		merge "dtoverlay=fragments,${case%:*}"
		same "$case" "$(fdtget -p tree.dtb bus/old | grep -x 'one\|two')" "${case#*:}"
	done
	refused 'has no fragment 9' dtoverlay=fragments,no-fragment
	refused "changes '/absent', which this board lacks" dtoverlay=fragments,no-target
}

test_aliases_and_exported_labels() {
	for label in public private; do
		overlay $label "fragment@0 { target = <&$label>; __overlay__ { found; }; };"
	done
	merge dtoverlay=fragments dtoverlay=public
	expect /aliases new /bus@1000/first
	expect /aliases plain /gpio
	expect new found ''
	refused "needs 'private', which this board lacks" dtoverlay=fragments dtoverlay=private
}

test_reference_to_a_path_and_the_old_list_of_references() {
	echo '/dts-v1/; / {
		fragment@0 { target-path = "/"; __overlay__ { new { phandle = <1>; link = <0 1>; }; }; };
		__fixups__ { Xchosen = "/fragment@0/__overlay__/new:link:0"; };
		__local_fixups__ { fixup = "/fragment@0/__overlay__/new:link:4"; };
	};' | compile - | LC_ALL=C sed 's|Xchosen|/chosen|' >overlays/old.dtbo
	merge dtoverlay=old
	expect /new link '3 4'
	expect /chosen phandle 3
	expect /new phandle 4
}

test_overlay_map() {
	merge dtoverlay=former,speed=4
	expect bus/dev text mapped
	expect bus/dev speed 4
	refused 'the overlay retired is deprecated: use values' dtoverlay=retired
	refused 'overlays/absent.dtbo: No such file' dtoverlay=absent
	refused 'name of the overlay is too long' "dtoverlay=$(printf %05000d 0)"

	board=other.dtb
	cp board.dtb $board
	fdtput -t s $board / compatible brcm,bcm2711
	merge dtoverlay=values
	expect bus/old colour blue
	fdtput -t s $board / compatible brcm,bcm2712
	refused 'values is not for this model of Pi' dtoverlay=values
}

test_prefix_of_file_names() {
	cp overlays/values.dtbo overlays/test-values.dtbo
	cp overlays/overlay_map.dtb overlays/test-overlay_map.dtb
	./dtparam board.dtb tree.dtb overlays/test- dtoverlay=former
	expect bus/dev text mapped
	refuses 'overlays/test-fragments.dtbo: No such' \
		./dtparam board.dtb tree.dtb overlays/test- dtoverlay=fragments
	refuses 'overlays/absent.dtbo: No such' ./dtparam board.dtb tree.dtb overlays/ dtoverlay=absent
}

test_origins_and_copies() {
	./origins board.dtb overlays/
}

test_running_tree_needs_no_libfdt() {
	mkdir -p base/soc/spi@1
	printf 'okay\0' >base/soc/spi@1/status
	printf '\0\0\0\7' >base/soc/spi@1/reg
	./dtparam-without-libfdt base tree.dtb overlays
	expect /soc/spi@1 status okay
	expect /soc/spi@1 reg 7
	refuses 'built without libfdt' ./dtparam-without-libfdt board.dtb tree.dtb overlays
	ln -s .. base/soc/loop
	board=base
	refused 'more than 32 nodes deep'
}

# damage OFFSET BYTES: the board's file gets those bytes there.
damage() {
	board=damaged.dtb
	cp board.dtb $board
	printf %b "$2" | dd of=$board bs=1 seek="$1" conv=notrunc status=none
}

test_damaged_files() {
	root=$(od -A n -t u4 --endian=big -j 8 -N 4 board.dtb)
	# These hit the magic, the size, the version, the root's tag, and the first property's length
	# and name. A length of -12 leads libfdt 1.6 back to the same property.
	for case in '0 x' '4 \01' '23 \03\0\0\0\03' "$((root + 3)) \02" "$((root + 3)) \03" "$((root + 3)) \011" \
		"$((root + 12)) \0377\0377\0377\0364" "$((root + 12)) \0377\0377\0377\0377" \
		"$((root + 12)) \01" "$((root + 16)) \01"; do
		damage "${case% *}" "${case##* }"
		refused 'damaged.dtb: the file is damaged'
	done
	board=board.dtb
	for size in 0 39 200; do
		head -c $size overlays/values.dtbo >overlays/short.dtbo
		refused 'short.dtbo: the file is damaged' dtoverlay=short
	done
}

test_damaged_map() {
	mkdir broken
	cp overlays/values.dtbo broken
	./dtparam board.dtb tree.dtb broken dtoverlay=values
	echo text >broken/overlay_map.dtb
	refuses 'overlay_map.dtb: the file is damaged' ./dtparam board.dtb tree.dtb broken dtoverlay=values
}

test_damaged_references() {
	for table in '__fixups__ { gpio = "/a:b:1"; };' '__fixups__ { gpio = "/a:b"; };' \
		'__fixups__ { gpio = "/c:b:0"; };' '__local_fixups__ { a { b = <0xfffffffe>; }; };' \
		'__local_fixups__ { c { }; };'; do
		echo "/dts-v1/; / { a { b = <0>; }; $table };" | compile overlays/bad.dtbo
		refused 'list of references is damaged' dtoverlay=bad
	done
}

test_damaged_parameters() {
	for steps in '[00 00]' '<&a>' '<&a>, "b:0="' '<&a>, "b:-4"' '<0>, "x"' \
		"<&a>, \"b{true='x}\"" '<&a>, "b{true}x"'; do
		overlay bad "a: a { }; __overrides__ { p = $steps; };"
		refused 'p: the definition of the parameter is damaged' dtoverlay=bad,p
	done
	overlay bad '__overrides__ { p = <7>, "b"; };'
	refused 'does not exist' dtoverlay=bad,p
}

test_limits() {
	head -c 262145 /dev/zero >overlays/large.dtbo
	refused 'larger than 256 KiB' dtoverlay=large
	overlay deep "$(yes 'a {' | head -n 32) $(yes '};' | head -n 32)"
	refused 'more than 32 nodes deep' dtoverlay=deep
	overlay endless 'fragment@0 { target = <&a>; __overlay__ { a: a { a { }; }; }; };'
	refused 'more than 32 nodes deep' dtoverlay=endless
	overlay greedy "a: a { }; __overrides__ { p = $(seq -f '<&a>, "b%g:65000",' 300) <0>, \"\"; };"
	refused 'needs more than 16 MiB' dtoverlay=greedy,p
}

run_cases tree
