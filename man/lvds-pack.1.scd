lvds-pack(1)

# NAME

lvds-pack - turn frames into LVDS lane words

# SYNOPSIS

*lvds-pack* *-p* _MODEL_ [_OPTION_...] [_FILE_...]++
*lvds-pack* *--mapping* _NAME_ *--mode* _MODE_|*--active-only* [_OPTION_...] [_FILE_...]

# DESCRIPTION

Turns pictures into the words that an LVDS transmitter would send, to feed a
testbench. *--table* shows which bit is sent in which slot.

```
$ panel-pattern -p v370b1 bars | lvds-pack -p v370b1 -o bars.hex
$ lvds-pack -p v370b1 --strap SELLVDS=high --table
jeida-24, 1 link; slot 0 is sent first
slot    0       1       2       3       4       5       6
clock   1       1       0       0       0       1       1
lane 0  G2      R7      R6      R5      R4      R3      R2
        TxIN7   TxIN6   TxIN4   TxIN3   TxIN2   TxIN1   TxIN0
...
```

The whole raster is sent. Each line and frame starts with its active part, and
the blanking is black. The mode is not judged: *panel-mode-check*(1) does that.

# OPTIONS

*-p*, *--panel* _MODEL_, *--strap* _NAME_=_LEVEL_
	Take the mapping, the number of links, the size and the typical mode from
	this panel. The options below override them.

*--mapping* _NAME_
	jeida-18, jeida-24, jeida-30, vesa-24 or vesa-30.

*--links* 1|2|4
	Without a panel the default is 1.

*--mirror*
	Slots run from 6 to 0, as with _data-mirror_ in a devicetree.

*--swap-links*
	Of two links, the second carries the leftmost pixel.

*--mode* _MODE_
	The raster: a modeline, _vic:16_, _dmt:0x56_, or a file of *panel-modes*(7).

*--active-only*
	Leave the blanking out.

*--size* _WxH_
	The size of the frames, for raw RGB or with *--active-only*.

*--clock* _FREQUENCY_
	The pixel clock for a VCD, in place of the mode's. It counts all links, so
	148.5MHz clocks each of two at 74.25 MHz. A bare number is in MHz.

*--syncs*
	Send HSYNC and VSYNC with the mode's polarities, or positive if it has none.
	Otherwise both stay low. A spec with _syncs: used_ always sends them, and
	one with _syncs: low_ never does.

*--reserved*
	Send the reserved bits as 1.

*--from* ppm|png|jpeg|raw
	The input's format, where it should not be detected.

*--to* words|hex|csv|vcd
	A format of *lvds-words*(5). The default is words.

*--table*
	Print the mapping, with the TxIN pins of a 28-bit transmitter.

# INPUT

The input is PPM, PNG or raw RGB, with frames one after another, or one JPEG.
Anything else is taken as raw RGB if its size is known: three bytes a pixel, or
for a 30-bit mapping six, with the high byte first.

jeida-18 takes the top six bits of eight. Samples whose maximum is not the
mapping's 255 or 1023 are scaled, with a warning. Transparency is laid over
black, and no gamma or colour profile is applied.

A frame of the wrong size, or one that is cut off, is an error. Frames pass
through a few rows at a time, so standard output may by then hold the start of
it.

# EXAMPLES

The bits of one pixel:

```
$ panel-pattern --size 1x1 rgb:0x12,0x34,0x56 |
    lvds-pack --mapping vesa-24 --active-only --to csv
word,lane0,lane1,lane2,lane3
0,0010010,1011010,1000101,0010000
```

Video:

```
ffmpeg -i clip.mp4 -s 1920x1080 -f rawvideo -pix_fmt rgb24 - |
    lvds-pack -p v236h1 > words.bin
```

# SEE ALSO

*lvds-unpack*(1), *lvds-words*(5), *panel-pattern*(1), *panel-tools*(7)
