panel-captures(7)

# NAME

panel-captures - the scope and logic-analyser files that panel-tools reads

# DESCRIPTION

*power-seq-check*(1) and *optics-calc*(1) read a capture as the instrument saved
it, from a file or a pipe, and detect its format. To see what a file holds:

```
$ power-seq-check --list examples/power-up.csv
CH1 (examples/power-up.csv)
  unit             V
  samples          600
...
```

Name a channel as the file does, or by its label. CH1, C1, "Channel 1" and 1
stand for each other, as do "Channel A" and A. A column with no heading is named
by its number, and *#2* is the second channel of any file.

# TEXT

|[ Rigol
:< A time column, named or not; "Start,Increment", with or without an X column; "t0 =, tInc ="; or a "Channel Data" row over columns called Voltage
|  Tektronix
:  "TIME,CH1" under the settings, with labels and units; or settings beside the samples, where "Source" names the channel
|  Siglent
:  "Source,CH1" over "Second,Volt", under the settings or beside them
|  GW Instek
:  Settings down to "Waveform Data", then times and values, or counts of 25 to a division
|  Keysight
:  "x-axis,1,2" over "second,Volt,Volt"
|  Rohde & Schwarz
:  "in s,C1 in V", also as min/max pairs; or bare numbers, the time first
|  LeCroy
:  "Time,Ampl", of one segment
|  PicoScope
:  "Time,Channel A" over "(us),(V)", in any language
|  Analog Discovery
:  "Time (s),Channel 1 (V)" under its comments
|  Saleae
:  "Time [s],Channel 0", a row for each sample or each change
|  sigrok
:  CSV with its comment header, with or without times
|  ngspice
:  wrdata with wr_singlescale and wr_vecnames; v(out) is called out
|  VCD
:  Wires and reals. z is off, x keeps the level before it, and a vector is on unless it is zero
|  Any other table
:  A column called time, in seconds unless its heading has a unit

A table with no time base needs *--sample-period*. Times that were printed with
so few digits that they repeat are spaced evenly again. An empty cell, NaN,
9.91E37 and a logic analyser's X count as missing samples.

A first column called time may hold ISO 8601 dates and times, as Saleae can
export them. They count from the midnight, in UTC, before the first row.

# BINARY

|[ Keysight, Rigol .bin
:< Versions 01, 03 and 10: analogue, peak-detected and digital channels
|  LeCroy .trc
:  Template LECROY_2_3, of 8 or 16 bits in either byte order
|  Tektronix .isf
:  One curve or several, in binary or ASCII, also as an envelope
|  sigrok .sr
:  Logic and analogue channels of one device. This needs libzip

The later segments of a segmented capture are channels of their own, such as "C1
segment 2". A file that is cut off, or whose header contradicts its length, is
refused.

These are not read, and the error says how to export each: the .wfm of Rigol and
Tektronix, the .bin of Siglent and Rohde & Schwarz, GW Instek's .lsf,
PicoScope's .psdata and Saleae's .sal.

# CLIPPING

A sample is clipped when it is infinite or 9.9E37, or when its code in a .trc or
an .isf file is at an end of the converter's range. Most scopes do not mark
clipping. So *power-seq-check* also counts a perfectly flat stretch at the very
top or bottom of a noisy channel, if it lasts 128 samples (in a long capture, an
8000th of it).

# LIMITS

A file may have 4096 columns or segments. Samples are held to 7 digits, and
memory does not grow with their number. A binary file is read in place. The
samples of a table, an archive or a pipe go to a temporary file in $TMPDIR, of
up to 32 GiB: 4 bytes a sample, and 8 more a row where the times are uneven.

These have been tested only on files made from their descriptions, and not on an
instrument's own:

- a .bin of version 03, with peak detection or with digital channels;
- segmented captures;
- an .isf in ASCII, and Saleae's dates and times;
- GW Instek's counts;
- GW Instek's and Tektronix's files with several channels side by side.

# SEE ALSO

*power-seq-check*(1), *optics-calc*(1), *panel-tools*(7)
