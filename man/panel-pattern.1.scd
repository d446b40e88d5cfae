panel-pattern(1)

# NAME

panel-pattern - draw test patterns

# SYNOPSIS

*panel-pattern* *-p* _MODEL_|*--size* _WxH_ [_OPTION_...] _PATTERN_...++
*panel-pattern* *--list*

# DESCRIPTION

Writes each _PATTERN_ as frames, one after another, at the panel's size. The
pixels are the same on every machine.

```
$ panel-pattern -p v370b1 diagnose -o diagnose.png
$ panel-pattern --size 1280x800 grey:128 -o grey.png
```

# OPTIONS

*-p*, *--panel* _MODEL_
	Take the size, the measuring points and the grey levels from this panel.

*--size* _WxH_
	The size, in place of the panel's: up to 32768 a side, and 2^27 pixels.

*--bits* 8|10
	Bits a colour. The 30-bit mappings of *lvds-pack*(1) take 10.

*--frames* _N_
	Write _N_ frames of each pattern. The default is one, or one cycle of
	grey-to-grey.

*--hold* _N_
	Keep each level of grey-to-grey for _N_ frames.

*--to* ppm|png|raw
	The default is ppm. raw is a PPM without its header.

*--list*
	List the patterns.

# PATTERNS

Case and hyphens in a name do not matter, and _gray_ is _grey_. A _LEVEL_ runs
from 0 to 255, or with 10 bits to 1023, and defaults to the middle. _PIXELS_
defaults to 1.

## For bring-up

*diagnose*
	From the top: bars, four ramps, a block for each bit, thin diagonals, and
	noise in which every bit of each link has a sequence of its own.
	*lvds-unpack*(1) names wiring faults from it.

*border*
	A white outline one pixel wide. A missing side shows a shifted picture.

*bars*
	White, yellow, cyan, green, magenta, red, blue and black.

*ramp*, *ramps*
	Black to white; or red, green, blue and grey ramps above each other. Steps
	and stripes in a ramp show misplaced bits.

*checkerboard*[:_PIXELS_]
	White and black squares.

*walking-ones*
	One bit set in each pixel, from R0 to the top bit of blue. Each row starts
	one bit further on.

## For measuring

*white*, *black*, *red*, *green*, *blue*, *cyan*, *magenta*, *yellow*
	One colour at full level.

*grey*[:_LEVEL_], *rgb*:_R_,_G_,_B_
	One grey or one colour. _L128_ is _grey:128_.

*vstripe*[:_PIXELS_], *hstripe*[:_PIXELS_]
	White and black columns or rows, for the supply current. No spec gives their
	width. Where a datasheet draws them one subpixel wide, use
	_column-inversion:255_.

*cross-talk*, *cross-talk-reference*
	A black box on grey, and the same grey without it. Unless the spec says
	otherwise, the box runs from 1/4 to 3/4, on level 128.

*points*[:_NUMBER_]
	White, with a ring round each of the panel's measuring points, or round one.
	It warns when the spec only assumes where they are.

*grey-steps*[:_LEVEL_,...], *grey-to-grey*[:_LEVEL_,...]
	The panel's grey-to-grey levels side by side; or as flat frames, in which
	each level follows every other exactly once.

*dot-inversion*[:_LEVEL_], *column-inversion*[:_LEVEL_], *row-inversion*[:_LEVEL_]
	Every other subpixel, column of subpixels or row at _LEVEL_, and the rest
	black. The one that matches the panel's inversion scheme flickers most when
	Vcom is wrong.

# EXAMPLES

```
$ panel-pattern -p v370b1 grey-to-grey --hold 2 -o steps.ppm
$ panel-pattern --size 4x1 --to raw ramp | od -An -tu1
   0   0   0  85  85  85 170 170 170 255 255 255
```

# SEE ALSO

*lvds-pack*(1), *lvds-unpack*(1), *panel-rig*(1), *panel-tools*(7)
