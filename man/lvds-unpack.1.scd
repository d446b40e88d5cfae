lvds-unpack(1)

# NAME

lvds-unpack - turn LVDS lane words into frames, a timing or a diagnosis

# SYNOPSIS

*lvds-unpack* *-p* _MODEL_|*--mapping* _NAME_ [*--diagnose*] [_OPTION_...] [_FILE_...]

# DESCRIPTION

Shows the picture that a panel would make of a stream of *lvds-words*(5), such
as a simulator's VCD or a logic analyser's CSV, or names the stream's wiring
faults. Here a VESA source drives a JEIDA panel:

```
$ panel-pattern -p v236bj1 diagnose |
    lvds-pack -p v236bj1 --mapping vesa-24 > wire.bin
$ lvds-unpack -p v236bj1 wire.bin -o seen.png
$ lvds-unpack -p v236bj1 --diagnose wire.bin   # exit 1
...
  mapping: the source sends vesa-24, not jeida-24; ...
```

Lines and frames are found by the data enable (DE) on the first link, so the
stream may start anywhere. A partial frame at the start is left out with a
warning, and so is one at the end of a VCD or an analyser's capture. In the
other formats a cut-off last frame is an error, which may leave its start on
standard output. jeida-18 gives 8-bit frames whose two low bits are 0.

# OPTIONS

*-p*, *--panel* _MODEL_, *--strap* _NAME_=_LEVEL_, *--mapping* _NAME_, *--links* _N_, *--mirror*, *--swap-links*
	As in *lvds-pack*(1), but they describe the receiver.

*--size* _WxH_
	The size of the frames, in place of the panel's. Any other size is an error.

*--active-only*
	The stream has no blanking. This needs *--size* or *-p*.

*--frames* _N_
	Stop after _N_ whole frames.

*--signals* _CLOCK_,_LANE_,...
	The wires of a capture: the clock and then the lanes from 0, link by link.
	The clocks after the first may all be left out. A bus stands for its bits
	from the lowest index, and a name may have any part of its scope before it.
	Without this option the wires are found as *lvds-words*(5) says, and the
	choice is printed.

*--from* words|hex|csv|vcd|sigrok
	The input's format, where it should not be detected.

*--to* ppm|png|raw|modeline
	The default is ppm.

*--clock* _FREQUENCY_
	The modeline's pixel clock, counting all links. A bare number is in MHz.

*--diagnose*, *--expect* _PICTURE_
	Name the wiring faults, given what was sent: a file, or a pattern of
	*panel-pattern*(1). The default is the pattern _diagnose_. *--expect*
	implies *--diagnose*.

*--format* text|json|csv, *--strict*, *--encoding* _NAME_
	See *panel-tools*(7).

# TIMING

*--to* modeline prints one line for each different timing in the stream, for
*panel-mode-check*(1). A warning names each figure that was not measured:

- The clock, when the format has no time base. It is then *--clock*, else the
  panel's typical one.
- The porches, when there are no sync pulses. Only the totals then count. For a
  panel that uses the syncs, this is an error.
- The frame total, when the stream starts with its only frame. The stream is
  then taken to be one frame long.

# CHECKS

*--diagnose* compares the first whole frame with the picture, bit by bit, even
when DE is misplaced, inverted or dead. It reports the fewest faults that
account for every bit, each with its place and its cure. It tries every fault
and every pair, and the likeliest threes and fours.

|[ *mapping*
:< The source uses another mapping
|  *link-swap*
:  Two links are swapped
|  *lane-swap*
:  Two lanes are swapped
|  *polarity*
:  A data pair, the clock pair or one bit is inverted
|  *mirror*
:  The slots are in reverse order
|  *bit-slip*
:  Lanes are early or late against the clock, or the colours against DE
|  *stuck-lane*
:  A lane never changes
|  *bit-swap*
:  Single bits, or whole colours, are in the wrong slots
|  *stuck-bit*
:  One bit never changes
|  *syncs*
:  HSYNC or VSYNC is ever high, on a panel that needs them low
|  *unexplained*
:  No one set of faults accounts for the wrong bits

A fault that the picture could hide is unchecked. Faults that fit equally well
each warn. The reserved bits, and on other panels the syncs, may have any level.

# VALUES

*first_clock* (where the frame starts), *pixels* and *wrong_pixels*.

# EXAMPLES

The timing of a stream:

```
$ panel-pattern -p v236h1 bars --frames 2 | lvds-pack -p v236h1 |
    lvds-unpack -q -p v236h1 --to modeline
Modeline "1920x1080@60" 148.50 1920 ... 2200 1080 ... 1125
```

A design under Icarus Verilog:

```
$ panel-pattern --size 64x16 diagnose |
    lvds-pack --mapping vesa-24 -o words.hex \\
      --mode 'Modeline "small" 25 64 68 72 80 16 17 18 20'
$ iverilog -o testbench examples/lvds-testbench.v && vvp testbench
$ lvds-unpack --mapping jeida-24 --size 64x16 --diagnose \\
    --strict bridge.vcd
```

# SEE ALSO

*lvds-pack*(1), *lvds-words*(5), *panel-pattern*(1), *panel-tools*(7)
