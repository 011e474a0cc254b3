#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# What dotmatrix draw makes of icons: what it lights, how it fits them, and what it advises
# tier: ci
. "$(dirname "$0")/../lib/host.sh"
. "$TOP/tests/host/dotmatrix/lib.sh"

set_up() {
	"$TOP/tools/lib/need-packages" imagemagick librsvg2-bin strace
	add_display spi0.0 lcd fb0 40,7
	add_display spi0.1 lcd1 fb1 40,5
	paint R_R_RR_R _R__R__R R_RR_R__ __R___RR RR__R___ _R_R__R_ R___RR_R | ./dotmatrix draw
	./dotmatrix shot --pbm >art.pbm
}

# paint ROW...: a PAM, with a letter for each colour; . is black, d dim, h half grey, _ transparent.
paint() {
	printf 'P7\nWIDTH %s\nHEIGHT %s\nDEPTH 4\nMAXVAL 255\nTUPLTYPE RGB_ALPHA\nENDHDR\n' ${#1} $#
	printf %s "$@" | sed 's/\./0009/g; s/_/0000/g; s/W/9999/g; s/R/9009/g; s/G/0909/g; s/B/0099/g
		s/Y/9909/g; s/d/2229/g; s/h/5559/g' | tr 0259 '\000\070\216\377'
}

repeat() {
	printf "%$2s" '' | tr ' ' "$1"
}

# bar LENGTH INK GROUND: on all of the display
bar() {
	row=$(repeat "$2" "$1")$(repeat "$3" $((40 - $1)))
	paint "$row" "$row" "$row" "$row" "$row" "$row" "$row"
}

# The rows of what is lit, without the margins
lit() {
	./dotmatrix shot "$@" | tr -d ' ' | awk '
	match($0, /#.*#|#/) {
		if (!top || RSTART < left) left = RSTART
		if (RSTART + RLENGTH > right) right = RSTART + RLENGTH
		if (!top) top = NR
		bottom = NR
	}
	{ rows[NR] = $0 }
	END { for (y = top; y && y <= bottom; y++) print substr(rows[y], left, right - left) }' | xargs
}

# shows ROWS ARGUMENT...
shows() {
	rows=$1
	shift
	./dotmatrix draw "$@" 2>errors
	same "draw $*" "$(lit)" "$rows"
}

said() {
	same 'standard error' "$(sed 's/.*image [0-9]*: //' errors)" "$1"
}

# The frames that draw writes, a line of hex for each
frames() {
	ASAN_OPTIONS=detect_leaks=0 strace -qq -o calls -e trace=pwrite64 -xx -s 99 \
		./dotmatrix draw --rate 1000 "$@" 2>errors
	cut -d '"' -f 2 calls | tr -d '\\x'
}

top_rows() {
	frames "$@" | cut -c -10 | xargs
}

moves() {
	[ "$(frames "$@" | sort -u | wc -l)" -gt 1 ] || fail "$* stands still"
}

CLOSE_CALL='the background seems to be black; if that is wrong, use --lit dark'

VECTORS=$TOP/tests/vectors/pictures
HI='#...#.# #...#.# #...#.# #####.# #...#.# #...#.# #...#.#'

# block WIDTH: seven full rows
block() {
	yes "$(repeat '#' "$1")" | head -n 7 | xargs
}

test_a_meter_shows_its_whole_length() {
	shows "$(block 28)" "$VECTORS/meter-gy.png"
	shows "$(block 36)" "$VECTORS/meter-gyr.png"
	for scale in 40x8! 400%; do
		convert "$VECTORS/meter-gyr.png" -sample $scale taller.png
		shows "$(block 36)" taller.png
	done
	paint _______ _WWWWW_ _WGGGW_ _WGGGW_ _WGGGW_ _WWWWW_ >full.pam
	shows '##### ##### ##### ##### #####' full.pam
}

test_a_black_outline_is_lit() {
	shows '###########. #.........#. #.#####...## #.#####...## #.#####...## #.........#. ###########.' \
		"$VECTORS/battery.png"
}

test_a_faint_drawing_is_lit() {
	for rule in auto dark opaque; do
		shows '#.....# .#...#. ..#.#.. ...#... ..#.#.. .#...#. #.....#' --lit $rule "$VECTORS/faint-x.png"
		said ''
	done
}

test_a_black_frame_is_lit() {
	shows '####### #.....# #.....# #.....# #.....# #.....# #######' "$VECTORS/frame.png"
	paint ......... .WWWWWWW. .WWWWWWW. .WWWWWWW. .WWWWWWW. .WWWWWWW. ......... |
		convert - -sample 27x7! -shave 2x0 +repage wide.png
	answers 0 'seems to be white' draw wide.png
}

test_the_colour_of_the_edge_is_the_background() {
	shows "$HI" "$VECTORS/hi-white-on-red.png"
	shows "$HI" "$VECTORS/hi-black-on-yellow.png"
	paint BBBBB BYBYB BBYBB BBBBB >small.pam
	shows '#.# .#.' small.pam
}

test_a_symbol_that_is_cut_out_of_a_tile_is_lit() {
	convert "$VECTORS/hi-white-on-red.png" -transparent white cut-out.png
	shows "$HI" cut-out.png
}

test_the_symbol_on_a_tile_is_lit() {
	./dotmatrix draw "$VECTORS/tick32.png" 2>errors
	tick=$(lit)
	same tick "$tick" '......# .....## ....##. .#..##. ##.##.. .###... ..#....'
	convert "$VECTORS/tick32.png" -channel A -threshold 50% hard.png
	shows "$tick" hard.png
	convert "$VECTORS/tick32.png" -background black -gravity center -extent 64x64 -alpha off on-black.png
	shows "$tick" on-black.png
}

test_a_tile_on_a_white_page_shows_its_symbol() {
	convert "$VECTORS/hi-white-on-red.png" -bordercolor white -border 6 page.png
	shows "$HI" page.png
}

test_a_symbol_that_is_cut_out_of_a_disc_is_lit() {
	convert -size 64x64 xc:none -fill black -draw 'circle 31.5,31.5 31.5,0' -fill white +antialias \
		-draw 'rectangle 18,18 45,21 rectangle 30,18 33,45' -transparent white disc.png
	shows '####### ...#... ...#... ...#... ...#... ...#... ...#...' disc.png
}

test_a_heavy_letter_is_no_tile() {
	convert -size 70x70 xc:red -fill white +antialias \
		-draw 'rectangle 30,0 39,19 rectangle 30,50 39,69' -transparent white H.png
	shows '###.### ###.### ####### ####### ####### ###.### ###.###' H.png
	convert -size 64x64 xc:none -fill red -draw 'circle 31.5,31.5 31.5,0' -fill white +antialias \
		-draw 'circle 31.5,31.5 31.5,18' -transparent white O.png
	./dotmatrix draw O.png 2>errors
	same 'the middle row' "$(lit | cut -d ' ' -f 4)" '##...##'
}

# face LIPS CORNERS: a yellow disc with a mouth, whose lips and corners start in these rows
face() {
	convert -size 64x64 xc:none -fill gold -draw 'circle 31.5,31.5 31.5,0' -fill black +antialias \
		-draw 'rectangle 18,18 25,29 rectangle 38,18 45,29' \
		-draw "rectangle 22,$1 41,$(($1 + 3))" \
		-draw "rectangle 18,$2 21,$(($2 + 3)) rectangle 42,$2 45,$(($2 + 3))" face.png
}

test_a_smile_differs_from_a_frown() {
	eyes='##...## ##...## ##...## ....... .......'
	face 42 38
	shows "$eyes #.....# .#####." face.png
	face 38 42
	shows "$eyes .#####. #.....#" face.png
}

test_a_shape_that_is_no_tile_keeps_its_outline() {
	convert -size 70x70 xc:none +antialias -fill blue -draw 'rectangle 0,20 69,69 rectangle 0,0 29,19' \
		-fill white -draw 'rectangle 10,40 19,49 rectangle 50,40 59,49' folder.png
	shows '###.... ###.... ####### ####### #.###.# ####### #######' folder.png
}

test_a_lost_picture_names_the_rule_that_helps() {
	paint RRWW RRWW | convert - -fill '#ffa000' -opaque red orange.ppm
	answers 0 'lights no dot: try --lit dark' draw orange.ppm
	shows '## ##' --lit dark orange.ppm
	answers 0 'lights no dot: try --lit auto' draw --lit light "$VECTORS/faint-x.png"
	answers 0 'lights every dot: try --lit auto' draw --lit light "$VECTORS/hi-white-on-red.png"
	convert -size 200x200 xc:red -fill '#ff1010' -draw 'point 9,9' speck.png
	answers 0 'lights every dot: it needs more contrast' draw speck.png
}

test_each_size_of_image_has_its_own_background() {
	paint WWWW W.WW WWWW >paper.pam
	paint ..... .WW.. ..... >night.pam
	shows '#' --rate 1000 night.pam paper.pam
	shows '##' --rate 1000 paper.pam night.pam
	said ''
}

test_shrinking_keeps_uneven_strokes_apart() {
	convert -size 70x70 xc:white -fill black +antialias -draw 'rectangle 0,0 7,69 rectangle 0,0 69,7' \
		-draw 'rectangle 0,16 69,23 rectangle 0,62 69,69' uneven.png
	shows '####### #...... ####### #...... #...... #...... #######' uneven.png
}

test_shrinking_keeps_a_symmetric_shape_symmetric() {
	convert -size 32x32 xc:none -fill red -draw 'rectangle 12,0 19,31 rectangle 0,12 31,19' plus.png
	shows '...#... ...#... ...#... ####### ...#... ...#... ...#...' plus.png
}

test_shrinking_ignores_pinholes_but_shows_specks() {
	convert -size 140x140 xc:gray20 -ordered-dither o4x4 -transparent white dithered.png
	shows "$(block 7)" dithered.png
	convert -size 100x100 xc:none -fill red -draw 'point 0,0 point 50,50 point 99,99' specks.png
	shows '#...... ....... ....... ...#... ....... ....... ......#' specks.png
}

test_lettering_gets_the_spare_columns_but_a_bar_does_not() {
	for size in 100x30:32 150x30:40; do
		paint R_R_R_R_R_R | convert - -sample "${size%:*}!" strokes.png
		answers 0 "fitted ${size%:*} into ${size#*:}x7" draw strokes.png
	done
	convert -size 100x30 xc:red bar.png
	answers 0 'fitted 100x30 into 23x7' draw bar.png
}

# framed_bar LENGTH: green on black, twice as large as the display
framed_bar() {
	convert -size 74x8 xc:black -fill lime +antialias -draw "rectangle 0,0 $(($1 * 2 - 1)),7" \
		-bordercolor lime -border 3 -depth 8 pam:-
}

test_the_frame_of_a_tall_bar_is_not_the_background() {
	framed_bar 10 >10.pam
	framed_bar 36 >36.pam
	./dotmatrix draw 10.pam 2>errors
	lit | cut -d ' ' -f 4 | grep -qx '#\{11,12\}\.*##\?' || fail "a short bar is $(lit)"
	cat 10.pam 36.pam | ./dotmatrix draw --rate 1000 2>errors
	lit | cut -d ' ' -f 4 | grep -qx '#\{37,38\}\.\+##\?' || fail "a long bar is $(lit)"
}

test_enlarged_pixel_art_comes_back_exactly() {
	for scale in 200% 300% 1300%; do
		convert art.pbm -trim -scale $scale enlarged.pbm
		shows '#.#.##.# .#..#..# #.##.#.. ..#...## ##..#... .#.#..#. #...##.#' enlarged.pbm
	done
}

test_a_full_led_icon_keeps_its_pattern() {
	paint RRRRRRRR RGGGGGGR RBBBBBBR RGGGGGGR RGGGGGGR RGGGGGGR RBBBBBBR RGGGGGGR |
		convert - -fill '#a000a0' -opaque red door.png
	./dotmatrix draw door.png 2>errors
	lit | grep -q '#\.\.\.\.\.\.#' || fail "the door has no slats: $(lit)"
}

test_the_dim_colours_of_an_led_icon_stay_dark() {
	paint _dddddd_ d__d___d d__d___d dddRRRdd d__d___d d__d___d d__d___d _dddddd_ >compass.pam
	shows '###' compass.pam
}

test_an_icon_of_eight_rows_loses_one() {
	convert -size 8x8 xc:none -fill red -draw 'line 3,0 3,7' -draw 'line 0,0 7,0' T.png
	shows '######## ...#.... ...#.... ...#.... ...#.... ...#.... ...#....' --loop 2 --rate 1000 T.png T.png
	said 'fitted 8x8 into 8x7 by dropping row 4'
	printf same >dev/fb0
	answers 4 'image 1 is 8x8, but the display is 40x7' draw --fit none T.png
	same frame "$(cat dev/fb0)" same
}

test_an_outline_keeps_its_sides() {
	paint WWWW W..W WWWW W..W W..W W..W WWWW W..W WWWW >ladder.pam
	shows '#### #..# #### #..# #### #..# ####' --lit light ladder.pam
	said 'fitted 4x9 into 4x7 by dropping rows 4 and 6'
	paint R_______ _R______ __R_____ ___R____ ____R___ _____R__ ______R_ _______R >slope.pam
	shows '##...... ..#..... ...#.... ....#... .....#.. ......#. .......#' slope.pam
}

test_margins_go_first() {
	paint ______ ______ ______ ______ ______ ______ ______ ___RR_ ___R__ ______ >corner.pam
	shows '## #.' corner.pam
	said 'fitted 6x10 into 2x2 by trimming its margins'
}

test_frames_share_their_margins() {
	paint R_ __ __ __ __ __ __ __ __ >1.pam
	paint __ __ __ __ __ __ _R __ __ >2.pam
	convert -dispose background 1.pam 2.pam both.gif
	dark=$(repeat 0 60)
	both="0000080000$dark ${dark}0000100000"
	same files "$(frames 1.pam 2.pam | xargs)" "$both"
	same 'a GIF' "$(frames --loop 2 both.gif | xargs)" "$both $both"
}

test_a_pipe_stops_trimming_once_it_would_cut() {
	row=$(repeat _ 40)
	for length in 1 9 17; do
		ink=$(repeat R $length)$(repeat _ $((40 - length)))
		paint "$ink" "$ink" "$ink" "$ink" "$ink" "$ink" "$ink" "$row"
	done >bars
	same bars "$(tee <bars | top_rows)" '0100000000 ff01000000 ffff010000'
	{ paint R _ _ _ _ _ _ _ && paint _ _ _ _ _ _ _ R; } | shows '#'
}

test_shrinking_keeps_strokes_of_one_pixel() {
	for side in 10 16 23 200; do
		end=$((side - 1)) half=$((side / 2))
		convert -size ${side}x$side xc:none +antialias -fill none -stroke red -draw \
			"rectangle 0,0 $end,$end line $half,0 $half,$end line 0,$half $end,$half" window.png
		shows '####### #..#..# #..#..# ####### #..#..# #..#..# #######' window.png
		said "fitted ${side}x$side into 7x7 by shrinking it"
	done
	./dotmatrix draw -d fb1 window.png
	same 'five rows' "$(lit -d fb1)" '##### #.#.# ##### #.#.# #####'

	convert -size 70x70 xc:red -fill black +antialias -draw 'line 35,0 35,69' -transparent black gap.png
	shows "$(yes '###.###' | head -n 7 | xargs)" gap.png
}

test_shrinking_keeps_the_shape() {
	convert -size 168x9 xc:red banner.png
	answers 0 'fitted 168x9 into 168x7' draw --rate 1000 banner.png
	convert -size 100x100 xc:none -fill red -draw 'rectangle 0,40 99,49' dash.png
	answers 0 'fitted 100x100 into 40x4 by trimming its margins and shrinking it' draw dash.png
	paint R_R _R_ | convert - -background none -extent 40x7 -scale 300% enlarged.png
	shows '#.# .#.' enlarged.png
}

test_fitting_keeps_a_small_movement() {
	convert -size 32x32 xc:red \( +clone -fill black -draw 'point 9,9' \) speck.gif
	moves speck.gif
}

test_a_white_bar_is_lit_at_any_length() {
	bar 25 W . >25.pam
	same bar "$(top_rows 25.pam)" ffffff0100
	said "$CLOSE_CALL"
	same bar "$(top_rows --lit dark 25.pam)" 000000feff
	said ''

	for length in 0 8 24 32 40; do bar $length W .; done >bars
	grown='0000000000 ff00000000 ffffff0000 ffffffff00 ffffffffff'
	same file "$(top_rows bars)" "$grown"
	said ''
	same pipe "$(tee <bars | top_rows)" "$grown"
	said ''
}

test_a_black_edge_is_the_ground() {
	paint ........... .WWWWWWWWW. .WWWW.WWWW. .WWWWWWWWW. .WWWWWWWWW. ..WWWWWWW.. ........... >badge.pam
	shows '######### ####.#### ######### ######### .#######.' badge.pam
}

test_a_stream_never_flips() {
	paint WWWW W.WW WWWW >paper.pam
	paint .... .W.. .... >night.pam
	shows '#' paper.pam
	cat paper.pam night.pam | shows '#### #.## ####'
	grep -q 'the background seems to be white' errors
	shows '#### #.## ####' night.pam paper.pam
	said "$CLOSE_CALL"
}

test_all_white_is_not_dark_without_a_word() {
	paint WW WW >white.pam
	answers 0 'seems to be white; if that is wrong, use --lit light' draw white.pam
	shows '## ##' --lit light white.pam
	said ''
}

test_lit_settles_it() {
	paint W.R_W >mixed.pam
	shows '#.#.#' --lit light mixed.pam
	shows '##' --lit dark mixed.pam
	shows '###.#' --lit opaque mixed.pam
	echo 'P3 3 1 9 9 0 0 0 0 0 9 9 9' >mixed.ppm
	shows '##' mixed.ppm
	shows '#.#' --lit light mixed.ppm
}

test_a_face_keeps_its_eyes() {
	face='.#####. ##.#.## ####### #.###.# ##...## .#####.'
	for colours in Y. .W YB; do
		echo _11111_ 1121211 1111111 1211121 1122211 _11111_ | tr 12 $colours | {
			read -r a b c d e f
			paint "$a" "$b" "$c" "$d" "$e" "$f"
		} >face.pam
		[ $colours != .W ] || convert face.pam -bordercolor none -compose copy -border 2x1 face.pam
		shows "$face" face.pam
	done
}

test_one_clear_pixel_does_not_light_black() {
	paint _.... .R.R. ..R.. ..... >heart.pam
	shows '#.# .#.' heart.pam
}

test_an_icon_of_one_colour_stays_whole() {
	for colour in . d W B; do
		paint "_$colour$colour" "$colour$colour$colour" >icon.pam
		shows '.## ###' icon.pam
	done
	paint _____ _..._ _..R_ _____ >badge.pam
	shows '### ###' badge.pam
}

test_colours_side_by_side_all_stay_lit() {
	paint ......... .RRRGGGG. .RRRGGGG. .RRRGGGG. .RRRGGGG. .RRRGGGG. ......... >gauge.pam
	shows "$(yes '#######' | head -n 5 | xargs)" gauge.pam
}

test_a_smoothed_shape_is_not_hollowed() {
	paint ......... ..hhhhh.. .hWWWWWh. .hWWWWWh. .hWWWWWh. ..hhhhh.. ......... >disc.pam
	shows '.#####. ####### ####### ####### .#####.' disc.pam
}

test_frames_that_differ_in_colour_move() {
	for pair in 'RGGG GRGG' 'RRRR GGGG' 'Wd.. W.d.' 'WYY_ YWY_'; do
		paint "${pair% *}" >1.pam
		paint "${pair#* }" >2.pam
		convert -dispose background 1.pam 2.pam colours.gif
		moves colours.gif
	done
	frames --lit opaque colours.gif >/dev/null
	said 'its frames differ, but all light the same dots'
}

# advised ARGUMENT...: draw refuses them, and its advice is left in the file "advice".
advised() {
	exits 4 draw "$@" 2>errors
	same 'the line before the advice' "$(tail -n 2 errors | head -n 1)" 'Convert it:'
	tail -n 1 errors >advice
}

takes_advice() {
	advised "$@"
	: >dev/fb0
	PATH=$work:$PATH sh advice
	same "$*" "$(./dotmatrix shot --pbm)" "$(cat art.pbm)"
}

test_advice_works() {
	convert art.pbm -type TrueColor -quality 100 -write art.jpg -write art.bmp -write art.tiff \
		-write art.ico -write art.pfm -define webp:lossless=true art.webp
	convert art.pbm -colorspace CMYK cmyk.pam
	for file in art.jpg art.bmp art.tiff art.ico art.pfm art.webp cmyk.pam; do takes_advice $file; done

	cp art.bmp "it's [1] %d.png"
	takes_advice "it's [1] %d.png"
	takes_advice art.jpg art.pbm art.bmp

	printf '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><path fill="red" d="M0 0h9v9H0z"/></svg>' \
		>square.svg
	advised square.svg
	PATH=$work:$PATH sh advice
	same square "$(lit)" "$(yes '#######' | head -n 7 | xargs)"
}

test_advice_for_too_many_pixels_works() {
	convert -size 3x3 xc:white -bordercolor black -border 2 -bordercolor white -border 3 \
		-sample 2900x2900 -write large.pbm large.png
	convert large.png -sample 260x260 -duplicate 120 long.gif
	for file in large.pbm large.png long.gif; do
		advised --rate 1000 $file
		PATH=$work:$PATH sh advice
		same $file "$(lit)" '####### ####### ##...## ##...## ##...## ####### #######'
	done
}

test_advice_keeps_options_frames_and_width() {
	for shift in 0 1 2 3; do convert art.pbm -roll +$shift+0 $shift.pbm; done
	frames [0-3].pbm >expected
	convert [0-3].pbm -define webp:lossless=true four.webp
	advised four.webp -d lcd -i -r 2.5 -n 3 -t 1.5 --lit dark --fit none
	same options "$(sed 's/.*| //' advice)" \
		'dotmatrix draw -d spi0.0 --fit none --lit dark --invert --rate 2.5 --loop 3 --hold 1.5'
	sed 's/ | dotmatrix.*//' advice | sh | frames | diff expected -

	convert -size 168x9 xc:red banner.bmp
	advised --rate 1000 banner.bmp
	says 'fitted 168x9 into 168x7' env PATH="$work:$PATH" sh advice
}

test_no_advice_for_what_is_no_image() {
	for text in 'import sys' 'BMW parts, and what they cost' 'II. Methods' '<html><svg>' \
		'RIFF1234WAVEfmt '; do
		echo "$text" >text
		exits 4 draw text 2>errors
		same "$text" "$(cat errors)" 'dotmatrix: text: is not PBM, PGM or PPM, nor PAM, PNG or GIF'
	done
}

run_cases pictures
