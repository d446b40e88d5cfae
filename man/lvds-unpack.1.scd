lvds-unpack(1)

# NAME

lvds-unpack - turn LVDS lane words or a capture into frames, a timing or a diagnosis

# SYNOPSIS

*lvds-unpack* *-p* _MODEL_|*--mapping* _NAME_ [_OPTION_...] [_FILE_...]++
*lvds-unpack* ... *--to* modeline [_FILE_...]++
*lvds-unpack* ... *--diagnose* [*--expect* _PICTURE_] [_FILE_...]

# DESCRIPTION

Reads anything that *lvds-pack*(1) writes, a simulator's VCD, or a logic analyser's CSV. *lvds-words*(5)
describes them. The options describe the receiver, so naming another mapping than the sender's shows the wrong
picture that the panel would show.

Lines and frames are found by DE on the first link, and the stream may start anywhere. A part frame at the start
is left out with a warning, and so is one at the end of a VCD or an analyser's capture. In the other formats a
cut-off last frame is an error, which may leave its start on standard output. jeida-18 gives 8-bit frames whose
two low bits are 0.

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

*--active-only*
	The stream has no blanking. This needs *--size* or *-p*.

*--size* _WxH_
	The size of the frames, in place of the panel's. A frame of another size is an error.

*--frames* _N_
	Stop after _N_ whole frames.

*--signals* _CLOCK_,_LANE_,...
	The wires of a capture: the clock and then the lanes from 0, link by link. The clocks after the first
	may all be left out. A bus stands for its bits from the lowest index, and a name may have any part of its scope before
	it. Without this option the wires are found by name and behaviour, and the choice is printed.

*--from* words|hex|csv|vcd|sigrok
	The input's format, in place of detection.

*--encoding* _NAME_
	The code page of text that is not Unicode.

*--to* ppm|png|raw|modeline
	The default is ppm, or what the name after *-o* ends in.

*--clock* _FREQUENCY_
	The modeline's pixel clock, counting all links. A bare number is in MHz.

*--diagnose*
	Name the wiring faults.

*--expect* _PICTURE_
	What was sent: a file, or a pattern of *panel-pattern*(1). The default is the pattern _diagnose_. It implies
	*--diagnose*.

*--format* text|json|csv
	The form of the diagnosis.

*--strict*
	Also exit 1 when the picture could hide a fault.

# TIMING

*--to* modeline prints one line for each different timing in the stream, for *panel-mode-check*(1). A warning
names each figure that was not measured:

- The clock, when the format has no time base. It is then *--clock*, else the panel's typical.
- The porches, when there are no sync pulses. Only the totals then count. For a panel that uses the syncs, this
  is an error.
- The frame total, when the stream starts with its only frame. The stream is then taken to be one frame long.

# DIAGNOSIS

The first whole frame is compared with the picture, bit by bit. The frame is found even when DE is misplaced,
inverted or dead. The fewest faults that account for every bit are reported, each with its place and its cure.
Every fault and every pair is tried, and the likeliest threes and fours.

[[ *Check*
:[ *Fails when*
|  mapping
:  the source uses another mapping
|  link-swap
:  two links are swapped
|  lane-swap
:  two lanes are swapped
|  polarity
:  a data pair, the clock pair or one bit is inverted
|  mirror
:  the slots are in reverse order
|  bit-slip
:  lanes are early or late against the clock lane, or the colours against DE
|  stuck-lane
:  a lane never changes
|  bit-swap
:  single bits, or whole colours, are in the wrong slots
|  stuck-bit
:  one bit never changes
|  syncs
:  HSYNC or VSYNC is ever high; only for a panel that needs them low
|  unexplained
:  bits differ in a way that no fault, or more than one, accounts for

A check passes only if the picture would have shown that fault; otherwise it is _unchecked_. When several faults
fit equally well, each is a _warn_ and the hint says so. Otherwise the syncs and the reserved bits may have any
level. A raster of another size is an error.

The record's values are _first_clock_ (where the frame starts), _pixels_ and _wrong_pixels_. The exit status is 1
when a check fails.

# EXAMPLES

Frames and timing:

```
$ panel-pattern -p v236h1 bars --frames 2 | lvds-pack -p v236h1 > words.bin
$ lvds-unpack -p v236h1 --frames 1 words.bin -o bars.png
$ lvds-unpack -q -p v236h1 --to modeline words.bin
Modeline "1920x1080@60" 148.50 1920 ... 2200 1080 ... 1125
```

A VESA source on a panel strapped for JEIDA:

```
$ panel-pattern -p v236bj1 diagnose | lvds-pack -p v236bj1 --mapping vesa-24 > wire.bin
$ lvds-unpack -p v236bj1 --diagnose wire.bin  # exit 1
FAIL  1366x768 frame, jeida-24, 1 link on V236BJ1-PE2 (wire.bin)
...
  mapping: the source sends vesa-24, not jeida-24; set the source to jeida-24 (data-mapping in a devicetree), or tie SELLVDS low
```

A design under Icarus Verilog:

```
$ panel-pattern --size 64x16 diagnose |
    lvds-pack --mapping vesa-24 --mode 'Modeline "small" 25 64 68 72 80 16 17 18 20' -o words.hex
$ iverilog -o testbench examples/lvds-testbench.v && vvp testbench
$ lvds-unpack -q --mapping jeida-24 --size 64x16 --diagnose --strict bridge.vcd
```

# SEE ALSO

*panel-tools*(7), *lvds-words*(5), *lvds-pack*(1), *panel-pattern*(1), *panel-mode-check*(1)
