#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# Both ways to install, by the manual's commands, each in a clean Debian trixie root that is then booted.
#
# The roots are amd64, so that their compilers run natively; ACPI and a board file stand in for
# the device tree. CASE=source or CASE=package runs one way.
# seconds: 1300

# The roots are too big for a /tmp in memory.
export TMPDIR=/var/tmp
. "$(dirname "$0")/../lib/host.sh"

FIXTURES=$TOP/tests/slow/install
CLONE=/home/maker/osram-dotmatrix
HOOK=/etc/initramfs-tools/hooks/bench
RELEASE=28af58e
RELEASED=/home/maker/released
VERSION=$(sed -n 's/^PACKAGE_VERSION="\(.*\)"/\1/p' "$TOP/dkms.conf")
ADVICE='sudo dotmatrix setup PART'
# depmod runs dozens of times, and these are most of what it would read.
# Only dummy.ko stays, which gives the guest a network interface.
UNUSED_MODULES='net sound drivers/comedi drivers/hid drivers/hwmon drivers/iio drivers/infiniband
	drivers/input drivers/md drivers/media drivers/net drivers/platform drivers/scsi drivers/staging
	drivers/usb drivers/gpu/drm/amd drivers/gpu/drm/i915 drivers/gpu/drm/nouveau drivers/gpu/drm/radeon
	drivers/gpu/drm/xe fs/bcachefs fs/btrfs fs/nfs fs/ocfs2 fs/smb fs/xfs'
PATH=$PATH:/usr/sbin:/sbin

trap 'as_root rm -rf --one-file-system "$work"' EXIT
root=$work/root

# inside USER SCRIPT: in the root. Its mounts end with it.
inside() {
	as_root unshare --mount "$FIXTURES/enter" "$root" "$CACHE/trixie/archives" "$@"
}

# block PAGE LANGUAGE N: prints the page's Nth block of code in that language.
block() {
	awk -v fence="\`\`\`$2" -v wanted="$3" \
		'/^```/ { block = $0 == fence ? ++count : 0; next } block == wanted' "$TOP/$1"
}

# commands PAGE N: leaves out the reboot, because QEMU boots the system instead.
commands() {
	block "$1" sh "$2" | grep -v reboot
}

set_up() {
	[ "$(dpkg --print-architecture)" = amd64 ] || fail "this test needs an amd64 host"
	"$TOP/tools/lib/need-packages" acpica-tools cpp device-tree-compiler e2fsprogs git \
		libfdt-dev netpbm qemu-system-x86
	"$TOP/tests/slow/install/get-root"
	flock "$BUILD/lock" make -s -C "$TOP" "$BUILD/dtparam"
	cat "$TOP/tests/host/debian-pi.dts" "$TOP/tools/pi/raspberrypi.dtsi" | dtc -q -@ -o "$work/pi.dtb"
	cpp -P "$FIXTURES/board.asl" >"$work/guest.asl"
	cpp -P -DBARE "$FIXTURES/board.asl" >"$work/first-light.asl"
	iasl -we "$work/guest.asl"
	iasl -we "$work/first-light.asl"
	echo P1 5 7 01111 10111 11011 11101 11110 11111 00000 | pnmpad -black -right 35 >"$work/slope"
	pnmtopng "$work/slope" >"$work/slope.png"
	pamtogif "$work/slope" >"$work/slope.gif"

	# What git tracks, as it is in the working tree
	mkdir "$work/origin"
	git -C "$TOP" ls-files -z | tar -C "$TOP" --null -T - -c | tar -C "$work/origin" -x
	git -C "$work/origin" init -q
	git -C "$work/origin" add .
	git -C "$work/origin" -c user.name=test -c user.email=test@localhost commit -qm Snapshot
}

# The files that no package owns, but for logs, caches and the test's own
unowned_files() {
	inside root 'cat /var/lib/dpkg/info/*.list | sed -E "s,^/(s?bin|lib|lib64)/,/usr&," | sort -u >/tmp/owned
		find / -xdev \( -path /home -o -path /tmp -o -path /var/log -o -path /var/cache \
			-o -path /var/lib/apt -o -path /var/lib/dpkg -o -path /run \) -prune -o -print |
			sort | comm -23 - /tmp/owned'
}

new_root() {
	as_root rm -rf --one-file-system "$root"
	mkdir -m 755 "$root"
	as_root tar -C "$root" -xf "$CACHE/trixie/root.tar"
	as_root cp -L /etc/resolv.conf /etc/hosts "$root/etc"
	as_root cp -R "$work/origin" "$root/home/origin"
	as_root install -D -m 644 "$work/pi.dtb" "$root/boot/firmware/bcm2710-rpi-3-b.dtb"
	git -C "$TOP" archive --prefix="${RELEASED#/}/" $RELEASE | as_root tar -C "$root" -x
	git -C "$TOP" archive --prefix=home/maker/f4e6dde/ f4e6dde examples Documentation/using/examples.md |
		as_root tar -C "$root" -x
	inside root 'echo "[all]" >/boot/firmware/config.txt
		echo "APT::Get::Assume-Yes true; APT::Install-Recommends false;" >/etc/apt/apt.conf.d/bench
		chown -R maker /home/origin /home/maker'
	inside root "for folder in $(echo "$UNUSED_MODULES" | xargs); do
			find /usr/lib/modules -type f -path \"*/kernel/\$folder/*\" ! -name 'dummy.ko*' -delete
			echo \"path-exclude /usr/lib/modules/*/kernel/\$folder/*\"
		done >/etc/dpkg/dpkg.cfg.d/bench
		echo 'path-include /usr/lib/modules/*/kernel/drivers/net/dummy.ko*' >>/etc/dpkg/dpkg.cfg.d/bench
		depmod $(kernels)"
	inside maker "git clone -q file:///home/origin $CLONE"
}

kernels() {
	(cd "$root/boot" && printf '%s\n' vmlinuz-*) | sed 's/^vmlinuz-//' | sort -V
}

# The module that each kernel would load is of this version.
modules_are_current() {
	for release in $(kernels); do
		says "$VERSION" inside root "modinfo -k $release -F version osram-dotmatrix"
	done
	same 'versions in DKMS' "$(inside root 'dkms status | cut -d , -f 1 | sort -u | wc -l')" 1
	same 'source trees' "$(inside root 'ls -d /usr/src/osram-dotmatrix-* | wc -l')" 1
}

# MODULES=dep does this for a module that is in use, but cannot run in a chroot.
put_module_into_initramfs() {
	inside root "printf '%s\n' '#!/bin/sh' '[ \"\$1\" != prereqs ] || exit 0' \
		'. /usr/share/initramfs-tools/hook-functions' 'manual_add_modules osram-dotmatrix' >$HOOK
		chmod +x $HOOK
		update-initramfs -u -k all"
	initramfs_says OSRAM
}

# Describes each copy of the module in a kernel's initramfs.
modules_in_initramfs() {
	inside root "rm -rf /tmp/initramfs
		unmkinitramfs /boot/initrd.img-$1 /tmp/initramfs
		find /tmp/initramfs -name 'osram-dotmatrix.ko*' -exec modinfo {} +"
}

initramfs_says() {
	for release in $(kernels); do
		says "$1" modules_in_initramfs "$release"
	done
}

# installed PREFIX
installed() {
	modules_are_current
	inside maker "test -s $1/share/man/man1/dotmatrix.1* && dotmatrix --help"
	says dotmatrix inside maker "bash -c '. $1/share/bash-completion/completions/dotmatrix; complete -p'"
	says libfribidi inside maker "ldd $1/bin/dotmatrix"
	inside root "diff -x 'debian*' /boot/firmware/overlays $1/lib/osram-dotmatrix/overlays"
	inside root "udevadm verify $1/lib/udev/rules.d/70-osram-dotmatrix.rules"
}

source_installs() {
	new_root
	unowned_files >"$work/clean"
	refuses 'sudo make install' inside maker "make -C $CLONE install"
	says "$ADVICE" inside maker "cd $CLONE; $(commands README.md 1)"
	says 'sudo adduser maker video' echo "$output"
	installed /usr/local
	inside root 'dpkg -s linux-headers-amd64'
	same 'the checkout' "$(inside maker "git -C $CLONE status --short --ignored")" ''
}

source_that_does_not_build_changes_nothing() {
	inside maker "cd $CLONE && echo '#error unfinished' >>drivers/auxdisplay/osram-dotmatrix/core.c"
	refuses 'what was installed is unchanged' inside maker "cd $CLONE && sudo make install"
	inside maker "git -C $CLONE checkout ."
	installed /usr/local
}

is_upgraded() {
	installed "$1"
	initramfs_says " $VERSION"
}

source_upgrades_the_last_release() {
	inside maker "cd $CLONE && sudo make uninstall && cd $RELEASED && sudo make install"
	put_module_into_initramfs
	inside root 'touch /usr/local/bin/retired
		echo /usr/local/bin/retired >>/usr/local/lib/osram-dotmatrix/files'
	inside maker "cd $CLONE && sudo make install && sudo make install"
	is_upgraded /usr/local
	[ ! -e "$root/usr/local/bin/retired" ] || fail "a file of the older copy is left"
}

source_uninstalls() {
	says 'settings stay' inside maker "cd $CLONE && sudo make uninstall && sudo make uninstall"
	inside root 'rm /etc/dotmatrix/spi0.0.conf && rmdir /etc/dotmatrix'
	nothing_is_left
}

package_builds_lintian_clean() {
	new_root
	inside maker "cd $CLONE; $(commands Documentation/using/install.md 1 | head -n 1)"
	inside maker "make -C $RELEASED deb"
	inside root 'apt-get -qq install --no-install-recommends lintian'
	inside maker "lintian --display-info --pedantic --fail-on error,warning,info,pedantic $CLONE/build/*.deb"
	cp "$root$CLONE"/build/osram-dotmatrix_*.deb "$root$CLONE"/build/osram-dotmatrix-dkms_*.deb "$work"
	cp -R "$root$RELEASED/build" "$work/released"
}

package_installs() {
	new_root
	unowned_files >"$work/clean"
	as_root install -D -m 644 -t "$root$CLONE/build" "$work"/*.deb
	says "$ADVICE" inside maker "cd $CLONE; sudo apt-get -qq update
		$(commands Documentation/using/install.md 1 | tail -n +2)"
	headers=$(echo "$output" | grep -o 'sudo apt install linux-headers.*')
	inside maker "$headers; $(commands README.md 1 | tail -n +2)"
	installed /usr
}

package_and_source_do_not_mix() {
	refuses 'apt purge' inside maker "cd $CLONE && sudo make install"
	refuses 'apt purge' inside maker "cd $CLONE && sudo make uninstall"
	installed /usr
}

package_upgrades_the_last_release() {
	cp -R "$work/released" "$root/tmp"
	inside root 'dpkg -r osram-dotmatrix osram-dotmatrix-dkms
		dpkg -i /tmp/released/osram-dotmatrix_*.deb /tmp/released/osram-dotmatrix-dkms_*.deb'
	put_module_into_initramfs
	inside root "apt-get -qq install $CLONE/build/*.deb"
	is_upgraded /usr
}

package_refuses_over_source() {
	inside maker "cd $CLONE && sudo make install"
	refuses 'make uninstall' inside root "dpkg -i $CLONE/build/*.deb"
	installed /usr/local
}

package_purges() {
	inside root 'apt-get -qq purge osram-dotmatrix osram-dotmatrix-dkms'
	nothing_is_left
}

second_kernel_gets_the_module() {
	inside root "rm -r /boot/firmware/overlays
		echo 'deb $(debian_mirror) trixie-backports main' >>/etc/apt/sources.list
		apt-get -qq update
		apt-get -qq install --no-install-recommends -t trixie-backports linux-image-amd64 linux-headers-amd64"
	same kernels "$(kernels | wc -l)" 2
	modules_are_current
	initramfs_says " $VERSION"
	[ -s "$root/boot/firmware/overlays/osram-dotmatrix.dtbo" ] || fail "the overlay was not put back"
}

# What DKMS, the compiler and the second kernel make is theirs, and stays with them.
nothing_is_left() {
	for release in $(kernels); do
		found=$(modules_in_initramfs "$release")
		same "in the initramfs of $release" "$found" ''
	done
	inside root "rm $HOOK /boot/firmware/config.txt.before-dotmatrix"
	same 'by name' "$(inside root 'find / -xdev \( -path /home -o -path /tmp -o -path /var/cache \) \
		-prune -o -iname "*dotmatrix*" -print')" ''
	same 'in the module indexes' "$(inside root 'grep -l dotmatrix /lib/modules/*/modules.* || true')" ''
	same 'new files' "$(unowned_files | grep -vxFf "$work/clean" | grep -vxEf "$FIXTURES/foreign-files")" ''
}

# make_disk RELEASE WAY
make_disk() {
	as_root mkdir -p "$root/bench/modules"
	as_root cp -R "$FIXTURES"/*.sh "$FIXTURES/init" "$TOP/tests/lib/cases.sh" "$work/origin/examples" \
		"$work"/slope.* "$root/bench"
	[ "$2" != package ] || as_root cp "$work"/*.deb "$root/bench"
	"$FIXTURES/firmware" "$root/boot/firmware" >"$work/board"
	commands README.md 2 >"$work/readme"
	block Documentation/using/examples.md ini 1 >"$work/show-address.service"
	as_root cp "$work/board" "$work/readme" "$work/show-address.service" "$root/bench"

	# Both ways boot the same kernels.
	[ -d "$work/$1" ] || {
		inside root "cd /bench/modules && cp -R $CLONE/tools/sim $CLONE/tests/slow/install/board.c .
			echo 'obj-m += board.o sim/' >Kbuild && make -j$(nproc) -C /lib/modules/$1/build M=\$PWD"
		cp -R "$root/bench/modules" "$work/$1"
	}
	as_root cp -R "$work/$1/." "$root/bench/modules"

	rm -f "$work/disk"
	truncate -s 4G "$work/disk"
	as_root mke2fs -q -t ext4 -O ^has_journal -d "$root" "$work/disk"
	as_root rm -r "$root/bench"
	as_root cat "$root/boot/initrd.img-$1" >"$work/initrd"
}

# run_guest SCRIPT INIT: it leaves the disk as it was.
run_guest() {
	timeout 1800 qemu-system-x86_64 -M q35 -m 1024 -nic none -display none -monitor none -no-reboot \
		-vga none -device bochs-display,romfile=,xres=800,yres=600 -acpitable file="$work/$1.aml" \
		-drive file="$work/disk",format=raw,if=virtio,snapshot=on \
		-serial file:"$work/console" -serial file:"$work/results" \
		-kernel "$root/boot/vmlinuz-$release" -initrd "$work/initrd" \
		-append "root=/dev/vda rw init=$2 console=ttyS0 quiet panic=-1 no_timer_check cryptomgr.notests \
			modprobe.blacklist=bochs mitigations=off systemd.firstboot=no \
			systemd.run=\"/bench/$1.sh $name/$1 $way\" \
			systemd.run_success_action=poweroff-immediate systemd.run_failure_action=poweroff-immediate" ||
		true
	grep -q ^finished "$work/results" || fail "$(cat "$work/console")"
}

boot_into() {
	: >"$work/results"
	check "$name/$1/boots" run_guest "$@"
	tr -d '\r' <"$work/results" | grep -v '^finished'
	failures=$((failures + $(grep -c '^not ok' "$work/results")))
}

# The newest kernel of the root: with the display of config.txt, and then with three others
boot() {
	release=$(kernels | tail -n 1)
	name=install/$way/${release%+*}
	check "$name/disk" make_disk "$release" "$way"
	boot_into first-light /bench/init
	boot_into guest /sbin/init
}

step() {
	check "install/$way/${1#"$way"_}" "$1"
}

# Nothing that follows could pass without it.
vital_step() {
	before=$failures
	step "$1"
	[ $failures = "$before" ] || exit 1
}

way=bench
vital_step set_up
if [ "${CASE:-}" != package ]; then
	way=source
	vital_step source_installs
	step source_that_does_not_build_changes_nothing
	boot
	step source_upgrades_the_last_release
	vital_step second_kernel_gets_the_module
	boot
	step source_uninstalls
fi
if [ "${CASE:-}" != source ]; then
	way=package
	vital_step package_builds_lintian_clean
	vital_step package_installs
	step package_and_source_do_not_mix
	boot
	step package_upgrades_the_last_release
	vital_step second_kernel_gets_the_module
	boot
	step package_purges
	step package_refuses_over_source
fi
finish
