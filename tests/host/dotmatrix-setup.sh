#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# This tests what dotmatrix setup writes, and when it refuses to write.
# seconds: 15
. "$(dirname "$0")/../lib/host.sh"
. "$TOP/tests/host/dotmatrix/lib.sh"
. "$TOP/tests/host/dotmatrix/card.sh"

unset SUDO_USER
SCF=$OURS,model=scf5742,reset-gpio=25
SAVED=etc/dotmatrix/spi0.0.conf
MARK="# dotmatrix setup added the next line for the display's SPI bus."

set_up() {
	"$TOP/tools/lib/need-packages" bsdutils
	build_boot_files
}

# offered ARGUMENT...: setup refuses these arguments. This runs the commands that setup offers.
offered() {
	changes_nothing 2 'add --force' setup "$@"
	echo "$output" | sed -n 's|^    sudo dotmatrix|./dotmatrix|p' >offer
	grep setup offer
	sh -e offer
	exits 0 setup --check
}

test_first_display() {
	card '# mine' dtparam=audio=on
	chmod 755 $config
	answers 0 "  + $OURS,model=sce5782,reset-gpio=25" setup SCE5782
	holds $config '# mine' dtparam=audio=on $OURS,model=sce5782,reset-gpio=25
	holds $config.before-dotmatrix '# mine' dtparam=audio=on
	same mode "$(stat -c %a $config)" 755
	grep -x message=Ready $SAVED
	changes_nothing 0 'has that display already' setup sce5782
	changes_nothing 0 'config.txt:3: SCE5782 on spi0.0' setup --check
}

test_parts_as_printed() {
	for pair in Scf5742:scf5742 SCD55104A:scd55104a SDA5708-24:sda5708 model=SCD5580:scd5580; do
		card
		quietly setup "${pair%:*}"
		holds $config "$OURS,model=${pair#*:},reset-gpio=25"
	done
}

test_wrong_words_change_nothing() {
	card "$SCF"
	changes_nothing 2 "no part 'SCF5724'; the nearest is SCF5742" setup SCF5724
	changes_nothing 2 'needs the part number' setup
	changes_nothing 2 'needs the part number' setup spi0-1 depth=32
	changes_nothing 2 'one part at a time' setup SCF5742 SCE5780
	changes_nothing 2 "'depth=24': depth takes 1, 16 or 32" setup SCF5742 depth=24
	changes_nothing 2 'the nearest is rotation' setup SCF5742 rotate=180
	changes_nothing 2 'an SCF5742 takes 120000 to 347000 Hz' setup SCF5742 clock-frequency=2000000
	changes_nothing 2 'GPIO 25 is VCC switch' setup SCF5742 vcc-gpio=25
	changes_nothing 2 'give one of' setup --check --remove
}

test_asks_on_a_terminal() {
	card
	printf 'SCF5724\n scf5742 \n' | script -qec './dotmatrix setup' /dev/null >dialogue
	grep 'the nearest is SCF5742' dialogue
	holds $config "$SCF"
}

test_keeps_the_place_of_a_display_with_a_wrong_part() {
	card $OURS,model=typo,spi0-1
	echo SCF5742 | script -qec './dotmatrix setup depth=32' /dev/null
	holds $config $OURS,model=scf5742,spi0-1,reset-gpio=25,depth=32
}

test_a_label_is_text() {
	card
	for label in "$(printf 'a\ninit=/bin/sh')" "$(printf 'a\rb')" a,depth=32 'a\n' '' 'a ' \
		"$(printf %085d 0)"; do
		changes_nothing 2 'a label has 1 to 84 bytes' setup SCF5742 "label=$label"
	done
	quietly setup SCF5742 'label=Küche %s=[1]'
	holds $config "$SCF,label=Küche %s=[1]"
}

test_continues_past_98_characters() {
	card
	label=$(printf %038d 0)
	quietly setup SCF5742 "label=$label"
	same length "$(wc -L <$config)" 98
	quietly setup SCF5742 "label=${label}1"
	holds $config "$SCF" "dtparam=label=${label}1"
	exits 0 setup SCF5742 rotation=180,mirror
	holds $config "$SCF,rotation=180,mirror"
}

test_keeps_every_other_byte() {
	card
	printf '\357\273\277# K\374che \r\n\r\n%s \r\n\tarm_boost=1' $OURS >$config
	exits 0 setup SCF5742
	printf '\357\273\277# K\374che \r\n\r\n%s\r\n\tarm_boost=1' "$SCF" | cmp - $config
	quietly setup SCE5780 spi0.1 reset-gpio=none
	printf '\357\273\277# K\374che \r\n\r\n%s\r\n\tarm_boost=1\r\n%s\r\n' "$SCF" \
		$OURS,model=sce5780,spi0-1 | cmp - $config
}

test_ends_a_filter() {
	card '[cm4]' otg_mode=1
	quietly setup SCF5742
	holds $config '[cm4]' otg_mode=1 '[all]' "$SCF"

	card 'include more.txt'
	echo '[pi5]' >boot/firmware/more.txt
	quietly setup SCF5742
	holds $config 'include more.txt' '[all]' "$SCF"
}

test_leaves_lines_that_this_board_skips() {
	for filter in '[cm4]' '[none]' '[0x12345678]' '[gpio4=1]'; do
		card "$filter" $OURS dtparam=depth=32
		board 4-model-b
		echo 00000000abcdef01 >"$tree/serial-number"
		answers 0 "config.txt:2 is left as it is: it is under '$filter'" setup SCF5742
		holds $config "$filter" $OURS dtparam=depth=32 '[all]' "$SCF"
		answers 0 'config.txt:3 is left as it is' setup --remove
		changes_nothing 3 'config.txt:2 is left as it is' setup --remove
		holds $config "$filter" $OURS dtparam=depth=32 '[all]'
	done
}

test_leaves_another_boards_line() {
	card '[pi5]' $OURS '[pi4]' $OURS,reset-gpio=25
	board 4-model-b
	quietly setup SCF5742
	holds $config '[pi5]' $OURS '[pi4]' "$SCF"
}

test_leaves_each_boards_lines_on_a_card_in_a_reader() {
	card '[pi4]' $OURS '[pi5]' $OURS
	answers 0 "config.txt:4 is left as it is: it is under '[pi5]'" setup SCF5742
	holds $config '[pi4]' $OURS '[pi5]' $OURS '[all]' "$SCF"

	card "$SCF" '[pi5]' dtparam=speed=1000000
	answers 0 'config.txt:3 is left as it is' setup depth=32
	holds $config "$SCF,depth=32" '[pi5]' dtparam=speed=1000000
}

test_replaces_in_an_included_file() {
	card 'include usercfg.txt'
	echo $OURS,reset-gpio=25 >boot/firmware/usercfg.txt
	quietly setup SCF5742
	holds $config 'include usercfg.txt'
	holds boot/firmware/usercfg.txt "$SCF"
}

test_writes_to_the_users_file() {
	card '### DO NOT EDIT THIS FILE ###' 'include system.txt' 'include userconfig.txt'
	quietly setup SCF5742
	holds $config '### DO NOT EDIT THIS FILE ###' 'include system.txt' 'include userconfig.txt'
	holds boot/firmware/userconfig.txt "$SCF"

	card '# Please DO NOT modify this file,' '# but mine.txt.' 'include mine.txt' "$SCF"
	echo arm_boost=1 >boot/firmware/mine.txt
	quietly setup SCF5742
	holds $config '# Please DO NOT modify this file,' '# but mine.txt.' 'include mine.txt'
	holds boot/firmware/mine.txt arm_boost=1 "$SCF"

	card '# DO NOT EDIT' '[pi5]' 'include userconfig.txt'
	answers 0 'an update may remove the display' setup SCF5742
	grep -x "$SCF" $config

	card arm_boost=1 '# Do not edit the next line.' 'include userconfig.txt'
	quietly setup SCF5742
	grep -x "$SCF" $config
}

test_refuses_a_line_that_would_end_up_elsewhere() {
	card '# DO NOT EDIT' 'include userconfig.txt' dtparam=spi0-1
	changes_nothing 2 "config.txt:3: 'spi0-1': this would apply to the new line" setup SCF5742
	card $OURS,spi1-0,spi0-1
	changes_nothing 2 "'spi0-1': spi1-0 is given too" setup spi0-1 depth=32
}

test_keeps_the_boards_parameters() {
	card dtoverlay=graphics $OURS '# mine' dtparam=depth=24,i2c_arm=on dtparam=audio=off
	exits 0 setup SCF5742
	holds $config dtoverlay=graphics "$SCF" '# mine' dtparam=i2c_arm=on dtparam=audio=off
	quietly setup --remove
	holds $config dtoverlay=graphics '# mine' dtparam=i2c_arm=on dtparam=audio=off

	# This overlay has a parameter "audio" too.
	card dtoverlay=network $OURS,spi0-1 dtparam=audio=off
	quietly setup --remove
	holds $config dtoverlay=network dtoverlay= dtparam=audio=off
}

test_keeps_a_comment_whole() {
	comment="# clock, fan, $(printf %090d 0)"
	card "$SCF" "dtparam=i2c_arm=on $comment" "dtparam=depth=16,spi=on $comment"
	exits 0 setup SCF5742
	holds $config "$SCF" "dtparam=i2c_arm=on $comment" "dtparam=spi=on $comment"
}

# An empty dtoverlay line ahead of all other dtoverlay and dtparam lines keeps a HAT from loading.
test_removal_does_not_switch_a_hat_off() {
	card arm_64bit=1
	quietly setup SCF5742
	echo dtparam=i2c_arm=on >>$config
	quietly setup --remove
	holds $config arm_64bit=1 dtparam=i2c_arm=on

	card '[cm4]' dtoverlay=network '[all]' $OURS,spi0-1 dtparam=audio=on
	quietly setup --remove
	holds $config '[cm4]' dtoverlay=network '[all]' dtparam=audio=on

	card $OURS dtoverlay= dtparam=audio=on
	quietly setup --remove
	holds $config dtparam=audio=on

	card dtoverlay= $OURS
	quietly setup --remove
	holds $config dtoverlay=
}

test_keeps_the_first_backup() {
	card arm_boost=1
	quietly setup SCF5742
	quietly setup SCE5780
	quietly setup --remove
	holds $config.before-dotmatrix arm_boost=1
}

test_warns_of_each_dropped_parameter() {
	card $OURS,model=scf5742,reset-gpio=24,rotation=180,depth=16 dtparam=mirror,audio=on
	./dotmatrix setup SCF5742 depth=32 2>warnings
	holds warnings \
		"dotmatrix: the old line had 'reset-gpio=24', but the new line has 'reset-gpio=25'" \
		"dotmatrix: the old line had 'rotation=180', but the new line does not" \
		"dotmatrix: the old line had 'mirror', but the new line does not"
	holds $config "$SCF,depth=32" dtparam=audio=on
	card $OURS
	answers 0 'the old line had no GPIO for RST' setup SCF5742
}

test_amends_without_a_part() {
	card $OURS,model=scf5742,spi0-1,reset-gpio=24 dtparam=rotation=180
	quietly setup depth=32
	holds $config $OURS,model=scf5742,spi0-1,reset-gpio=24,rotation=180,depth=32
	quietly setup reset-gpio=none
	quietly setup rotation=0
	holds $config $OURS,model=scf5742,spi0-1,rotation=0,depth=32

	card "$SCF" $OURS,spi0-1
	changes_nothing 2 'several displays: name one' setup depth=16
	quietly setup spi0-1 depth=16
	holds $config "$SCF" $OURS,spi0-1,depth=16
}

test_knows_a_display_by_its_label_or_device() {
	card "$SCF,label=top" $OURS,spi0-1,label=bottom
	quietly setup -d bottom rotation=180
	add_three_displays
	quietly setup -d lcd10 mirror
	changes_nothing 2 "no display in config.txt has the label 'side'" setup -d side mirror
	quietly setup --remove top
	holds $config $OURS,spi0-1,rotation=180,mirror,label=bottom
}

test_second_display_and_removal() {
	card arm_boost=1 "$SCF"
	changes_nothing 2 'setup SCE5780 spi0-1 reset-gpio=24' setup SCE5780 spi0-1
	quietly setup SCE5780 -d spi0.1 reset-gpio=24
	grep -x message=Ready etc/dotmatrix/spi0.1.conf
	changes_nothing 2 'several displays: name one' setup --remove
	changes_nothing 2 'by its chip select' setup --remove spi9
	changes_nothing 3 'no line for a display on spi1-0' setup --remove spi1-0
	answers 0 "  - $SCF" setup --remove spi0-0
	holds $config arm_boost=1 $OURS,model=sce5780,spi0-1,reset-gpio=24
	quietly setup --remove
	holds $config arm_boost=1
}

test_load1_gpio_beside_a_second_display() {
	card
	quietly setup SCF5742 load1-gpio=5
	holds $config "$SCF,load1-gpio=5"
	quietly setup SCE5780 spi0-1 reset-gpio=none load1-gpio=6
	holds $config "$SCF,cs0-gpio=5,cs1-gpio=6" $OURS,model=sce5780,spi0-1,cs0-gpio=5,cs1-gpio=6
	answers 0 "the old line had 'cs0-gpio=5'" setup SCF5742
	holds $config "$SCF,cs1-gpio=6" $OURS,model=sce5780,spi0-1,cs1-gpio=6
	changes_nothing 2 'nothing was changed' setup SCF5742 load1-gpio=8 load2-gpio=5
}

test_gives_another_bus_its_pins() {
	card
	board 5-model-b
	cp boot/firmware/bcm2711-rpi-4-b.dtb boot/firmware/bcm2712-rpi-5-b.dtb
	changes_nothing 2 'spi2-3cs-pi5.dtbo, which does not exist' setup SCF5742 spi2-2
	quietly setup SCF5742 spi1-1
	quietly setup SCF5742 spi2-0 reset-gpio=none
	quietly setup SCF5742 spi1-2 reset-gpio=none
	holds $config "$MARK" dtoverlay=spi1-3cs $OURS,model=scf5742,spi1-1,reset-gpio=25 \
		"$MARK" dtoverlay=spi2-1cs-pi5 $OURS,model=scf5742,spi2-0 $OURS,model=scf5742,spi1-2

	card dtoverlay=spi1-1cs
	changes_nothing 2 'the bus spi1 has no chip select 1' setup SCF5742 spi1-1
}

test_removes_only_the_bus_that_it_added() {
	card arm_boost=1
	quietly setup SCF5742 spi1-0
	quietly setup SCF5742 spi1-1 reset-gpio=none
	quietly setup --remove spi1-0
	grep -x dtoverlay=spi1-2cs $config
	quietly setup --remove
	holds $config arm_boost=1

	card dtoverlay=spi1-1cs
	quietly setup SCF5742 spi1-0
	answers 0 "other hardware may need 'spi1-1cs'" setup --remove
	holds $config dtoverlay=spi1-1cs

	card "$MARK" dtoverlay=spi1-2cs $OURS,spi1-0 dtoverlay=sensor
	quietly setup --remove
	holds $config "$MARK" dtoverlay=spi1-2cs dtoverlay=sensor
}

test_names_a_neighbour_and_offers_a_way_round() {
	card arm_boost=1 dtoverlay=old-network
	changes_nothing 2 "config.txt:2: 'dtoverlay=old-network': chip select 0 of spi0" setup SCF5742
	offered SCF5742 "label=it's mine"
	holds $config arm_boost=1 dtoverlay=old-network \
		"$OURS,model=scf5742,spi0-1,reset-gpio=24,label=it's mine"
}

test_the_offer_avoids_all_other_hardware() {
	card dtoverlay=network dtoverlay=button,gpio=24 gpio=22-23,27=op
	offered SCF5742
	grep -x $OURS,model=scf5742,spi0-1,reset-gpio=17 $config

	card dtoverlay=button,gpio=8
	offered SCF5742
	grep -x "$SCF,cs0-gpio=24" $config

	card dtoverlay=button,gpio=10 gpio=18=op
	offered SCF5742
	grep -x dtoverlay=spi1-1cs,cs0_pin=24 $config
	grep -x $OURS,model=scf5742,spi1-0,reset-gpio=25,load1-gpio=24 $config

	card dtoverlay=network "$SCF"
	offered depth=32
	holds $config dtoverlay=network $OURS,model=scf5742,spi0-1,reset-gpio=24,depth=32

	overlay one-chip-select '&spi0 { cs-gpios = <&gpio 7 1>; };'
	card dtoverlay=one-chip-select dtoverlay=network
	offered SCF5742 reset-gpio=none
	grep -x $OURS,model=scf5742,spi0-1,cs0-gpio=7,cs1-gpio=8 $config

	card gpio=0-27=a2
	changes_nothing 2 'no other choice' setup SCF5742
}

test_force() {
	card dtoverlay=network
	answers 0 'chip select 0 of spi0 is already used' setup --force SCF5742
	holds $config dtoverlay=network "$SCF"
	changes_nothing 2 'depth takes' setup --force SCF5742 depth=24
}

test_prints_the_wiring() {
	card
	./dotmatrix setup SCE5782 cs0-gpio=22 | grep '^  LOAD  *22  *15  *11$'
	./dotmatrix setup --check | grep '^  LOAD  *22  *15  *11$'
}

test_a_card_in_a_reader_is_checked_for_each_board() {
	card '[pi5]' dtoverlay=network
	quietly setup SCF5742
	card '[pi5]' dtoverlay=network
	cp boot/firmware/bcm2711-rpi-4-b.dtb boot/firmware/bcm2712-rpi-5-b.dtb
	changes_nothing 2 '(only with bcm2712-rpi-5-b.dtb)' setup SCF5742
	board 4-model-b
	quietly setup SCF5742
}

test_a_clash_of_another_display_does_not_block() {
	card dtoverlay=button $OURS,reset-gpio=25
	answers 4 'GPIO 25 is RST of the display on spi0.0' setup SCF5742 spi0-1 reset-gpio=24
	grep spi0-1 $config
}

test_sees_a_hat_in_the_running_tree() {
	card
	booted_with dtoverlay=network
	changes_nothing 2 'in the running device tree: chip select 0 of spi0' setup SCF5742
	offered SCF5742
	holds $config $OURS,model=scf5742,spi0-1,reset-gpio=24
}

test_the_running_tree_does_not_hold_our_old_line_against_us() {
	card "$SCF,vcc-gpio=24,load1-gpio=5" dtoverlay=button,gpio=6
	booted_with "$SCF,vcc-gpio=24,load1-gpio=5" dtoverlay=button,gpio=6
	card dtoverlay=button,gpio=16
	unpack running.dtb / "$tree"
	quietly setup SCF5742 spi0-1 reset-gpio=24 vcc-gpio=5 vll-gpio=6
}

test_greeting() {
	card
	quietly setup SCF5742 --no-greeting
	[ ! -e etc/dotmatrix ]
	card
	quietly setup SCF5742
	grep -x message=Hi $SAVED
	quietly setup --greeting 'Grüße'
	quietly setup SCF5744
	same greeting "$(grep message $SAVED)" message=Grüße
}

test_a_removed_greeting_does_not_come_back() {
	card
	quietly setup SCF5742
	sed -i /^message=/d $SAVED
	quietly setup --remove
	quietly setup SCF5742
	refuses '' grep message $SAVED
	rm $SAVED
	quietly setup SCF5744
	[ ! -e $SAVED ]
}

test_debian_keeps_it_for_the_next_kernel() {
	debian_card arm_64bit=1
	quietly setup SCF5742
	holds etc/default/raspi-firmware-custom "$SCF"
	grep -x "$SCF" $config
	changes_nothing 2 "with Debian's kernel, only spi0 works" setup SCF5742 spi1-0 reset-gpio=none
	quietly setup --remove
	refuses '' grep dtoverlay $config etc/default/raspi-firmware-custom
}

test_root() {
	card
	rm -rf mnt && mkdir mnt && mv boot etc mnt
	quietly setup --root mnt SCF5742
	holds mnt/$config "$SCF"
	grep -x message=Hi mnt/$SAVED
	answers 0 'no greeting is saved' setup --root mnt/boot/firmware SCF5744 -g Hi
	grep scf5744 mnt/$config
	answers 1 'has no config.txt' setup --root mnt/etc SCF5742

	rm -r mnt/etc/dotmatrix && mkdir etc && ln -s "$work/etc" mnt/etc/dotmatrix
	answers 1 'leads out of mnt' setup --root mnt SCF5742 -g Hi
	rmdir etc
}

# A path may have 4095 bytes. Here the prefix still fits, but the name of the tree does not.
test_a_path_is_never_cut_short() {
	prefix=$(printf %060d 0)
	card "os_prefix=$prefix"
	mv boot/firmware/bcm2711-rpi-4-b.dtb "boot/firmware/${prefix}bcm2711-rpi-4-b.dtb"
	changes_nothing 1 'path too long' setup --root "$(printf './%.0s' $(seq 2002))." SCF5742
}

test_a_cards_name_is_no_pattern() {
	card dtoverlay=network os_prefix=next-
	mv boot/firmware/bcm2711-rpi-4-b.dtb boot/firmware/next-bcm2711-rpi-4-b.dtb
	mv boot/firmware 'boot/card[1]'
	changes_nothing 2 'chip select 0 of spi0 is already used' setup --root 'boot/card[1]' SCF5742
}

test_finds_this_systems_file() {
	card
	mv boot/firmware/* boot
	quietly setup SCF5742
	holds boot/config.txt "$SCF"
	echo 'PARTUUID=1-01 /boot/firmware vfat defaults 0 2' >etc/fstab
	changes_nothing 1 'mount /boot/firmware' setup SCF5744
	rm etc/fstab
	echo 'The file you are looking for has moved to /boot/firmware/config.txt' >boot/config.txt
	changes_nothing 1 'mount /boot/firmware' setup SCF5744
	changes_nothing 1 'has no config.txt' setup --root boot SCF5744
}

test_an_unreadable_partition() {
	card
	[ "$(id -u)" != 0 ] || set -- setpriv --reuid=65534 --regid=65534 --clear-groups
	chmod 755 .
	chmod 0 boot/firmware
	trap 'chmod 755 boot/firmware' EXIT
	refuses 'you may not read the boot partition' "$@" ./dotmatrix setup --check
	mkdir -p "$tree"
	refuses "run 'sudo dotmatrix list'" "$@" ./dotmatrix list
}

test_storage_that_refuses_or_forgets() {
	grep -v '^#' "$TOP/tests/host/dotmatrix/mounts.tsv" >systems
	while IFS='	' read -r verdict command_line mounts; do
		card
		mkdir proc
		echo "$command_line" >proc/cmdline
		echo "$mounts" | tr '|' '\n' | sed 's/$/ 0 0/' >proc/mounts
		if [ "$verdict" = keeps ]; then
			ROOT=. "$TOP/packaging/helpers/check-storage"
			quietly setup SCF5742
		else
			refuses "$verdict" env ROOT=. "$TOP/packaging/helpers/check-storage"
			changes_nothing 1 "$verdict" setup SCF5742
		fi
	done <systems
}

test_a_user_who_is_not_in_video() {
	card
	echo video:x:44:pi >etc/group
	SUDO_USER=dietpi answers 0 "run 'sudo usermod -aG video dietpi'" setup SCF5742
	SUDO_USER=pi quietly setup SCF5742
}

test_names_what_is_still_wrong() {
	card dtparam=depth=32
	answers 4 "config.txt:1: 'depth=32': this does not reach" setup SCF5742
}

run_cases setup
