lvds-words(5)

# NAME

lvds-words - the stream formats of lvds-pack and lvds-unpack

# DESCRIPTION

In each clock, each LVDS lane carries a word of seven bits, in slots 0 to 6.
Slot 0 is sent first. This is one pixel, as CSV and as hex:

```
word,lane0,lane1,lane2,lane3
0,0010010,1011010,1000101,0010000

// lvds-words 1: vesa-24, 1 link; ...
125a4510
```

The clock lane is 1100011, so a word starts two bit times after its rising edge.
*lvds-pack --table* prints what each slot holds.

Links and lanes count from 0. Link 0 carries the leftmost pixel: datasheets that
count pixels from 1 call it the odd link. Four links take the pixels in turn, as
two do.

# FORMATS

*words*
	Binary, with no header. For each clock, link by link, there is one byte for
	each data lane. Bit 6 is slot 0, and bit 7 is 0.

*hex*
	For Verilog's _$readmemh_. Each line is one clock: the same bytes as one
	number, with lane 0 of link 0 on the left. The first line is a comment with
	the format's version and the link. Input may have _//_ comments,
	underscores, and addresses that keep the order.

*csv*
	One row for each clock. _word_ counts the clocks, and each lane has its bits
	in the order sent. With several links the columns are _link0_lane0_ and so
	on. Input may lack leading zeros and have other columns, but a column _clk_
	must hold 1100011.

*vcd*
	The wires themselves: _clk_ and _lane0_ onwards, or _link0_clk_,
	_link0_lane0_ and so on. Each edge is at its true time, rounded to 1 ps.
	Three idle bits come first, so that the first word follows a rising clock
	edge.

	Any VCD can be read. Lanes may be wires, or bits of a bus up to 12 wide; x
	and z count as 0.

*sigrok* (read only)
	A table with a column of 0 and 1 for each wire, as _sigrok-cli -O csv_
	writes it. The time base is the comment _; Samplerate:_, or a first column
	of times such as _Time [s]_, in which case rows without a change may be left
	out. Sample at least three times a bit.

# FINDING THE WIRES

In a VCD or a sigrok table, the clock lane is the wire that is steadily high for
four bits in seven; among several, one with _clk_ or _ck_ in its name. It must
run within the first 250,000 changes. The data lanes are the numbered wires or
the bus of the right count, by rising number. The negative leg of a pair is
ignored. Two links go by name, with O before E. When no one choice stands out,
*lvds-unpack* lists the wires and asks for *--signals*.

Each clock period is divided in seven, so a spread-spectrum clock is followed,
and each lane is sampled in the middle of the bit.

# LIMITS

A VCD may have a million variables and 256 levels of scope. DC-balanced LVDS,
whose clock lane is 1100001, is refused. A panel that gives each half of the
screen its own links is not handled.

# EXAMPLES

To open a VCD in sigrok, which would otherwise take a sample every picosecond:

```
sigrok-cli -I vcd:downsample=250 -i wire.vcd -o wire.sr
```

# SEE ALSO

*lvds-pack*(1), *lvds-unpack*(1), *panel-tools*(7)
