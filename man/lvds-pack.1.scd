lvds-pack(1)

# NAME

lvds-pack - turn frames into LVDS lane words

# SYNOPSIS

*lvds-pack* *-p* _MODEL_ [_OPTION_...] [_FILE_...]++
*lvds-pack* *--mapping* _NAME_ *--mode* _MODE_|*--active-only* [_OPTION_...] [_FILE_...]++
*lvds-pack* *-p* _MODEL_|*--mapping* _NAME_ *--table*

# DESCRIPTION

Reads frames and writes what an LVDS transmitter would send for them: the whole raster, each line and frame
starting with its active part, with black in the blanking. *lvds-words*(5) describes the outputs.

The input is PPM, PNG or raw RGB, with frames one after another, or one JPEG. Input in none of the other formats
is raw RGB if its size is known: three bytes a pixel, or for a 30-bit mapping six, with the high byte first.
jeida-18 takes the top six bits of eight. Samples on another scale than the mapping's 255 or 1023 are scaled,
with a warning. Transparency is laid over black, and no gamma or colour profile is applied.

A frame of the wrong size, or one that is cut off, is an error. Frames pass through a few rows at a time, so
standard output may already hold the start of a cut-off frame; a file named with *-o* is then not written.

The mode is sent as given. *panel-mode-check*(1) says whether the panel accepts it.

# OPTIONS

*-p*, *--panel* _MODEL_
	Take the mapping, the number of links, the size and the typical mode from this panel.

*--strap* _NAME_=low|high|open
	How a strap pin is wired, where it selects the mapping. A pin that is not named is open.

*--mapping* _NAME_
	jeida-18, jeida-24, jeida-30, vesa-24 or vesa-30, in place of the panel's.

*--links* 1|2|4
	In place of the panel's. Without a panel the default is 1.

*--mirror*
	Slots run from 6 to 0, as with _data-mirror_ in a devicetree.

*--swap-links*
	Of two links, the second carries the leftmost pixel.

*--mode* _MODE_
	The raster, in place of the panel's typical one: a modeline, _vic:16_, _dmt:0x56_, or a file that
	*panel-mode-convert*(1) reads.

*--active-only*
	Leave the blanking out.

*--clock* _FREQUENCY_
	The pixel clock for a VCD, in place of the mode's. As in a modeline it counts all links, so 148.5MHz
	clocks each of two at 74.25 MHz.

*--size* _WxH_
	The size of the frames, in place of the panel's. For raw RGB, or with *--active-only*.

*--syncs*
	Send HSYNC and VSYNC with the mode's polarities; a mode without any gives positive pulses. Otherwise both
	stay low. The spec has the last word: _syncs: used_ always sends them and _syncs: low_ never does.

*--reserved*
	Send the reserved bits as 1.

*--from* ppm|png|jpeg|raw
	The input's format, in place of detection.

*--to* words|hex|csv|vcd
	The default is words, or what the name after *-o* ends in.

*--table*
	Print which bit rides in which slot, and on which TxIN pin of a 28-bit transmitter.

# EXAMPLES

The bits of one pixel:

```
$ panel-pattern --size 1x1 rgb:0x12,0x34,0x56 | lvds-pack --mapping vesa-24 --active-only --to csv
word,lane0,lane1,lane2,lane3
0,0010010,1011010,1000101,0010000
```

A frame for _$readmemh_, and the wiring for a strap:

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

Video:

```
ffmpeg -i clip.mp4 -s 1920x1080 -f rawvideo -pix_fmt rgb24 - | lvds-pack -p v236h1 > words.bin
```

# SEE ALSO

*panel-tools*(7), *lvds-words*(5), *lvds-unpack*(1), *panel-pattern*(1)
