panel-captures(7)

# NAME

panel-captures - the oscilloscope and logic-analyser files that panel-tools reads

# DESCRIPTION

*power-seq-check*(1) and *optics-calc*(1) read a capture as the instrument saved
it, from a file or a pipe. The kind is told from the content. To see what a file
holds:

```
$ power-seq-check --list examples/power-up.csv
...CH1...
```

A channel is named as the file names it, or by its label. CH1, C1, "Channel 1"
and 1 stand for each other, as do "Channel A" and A. A column with no heading is
named by its number, and *#2* is the second channel of any file.

# TEXT

[[ *Source*
:[ *What is read*
|  Rigol
:  A time column, named or not; "Start,Increment", with or without an X column; "t0 =, tInc ="; a "Channel Data" row over columns called Voltage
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
|  A value change dump
:  Wires and reals. z is off, x keeps the level before it, and a vector is on unless it is zero
|  Any other
:  A column called time, in seconds unless its heading has a unit

A table with no time base needs --sample-period. Times that were printed with
so few digits that they repeat are put back on their grid. An empty cell, NaN,
9.91E37 and a logic analyser's X are no sample.

# BINARY

[[ *File*
:[ *What is read*
|  Keysight and Rigol .bin
:  Versions 01, 03 and 10: analogue, peak-detected and digital channels
|  LeCroy .trc
:  Template LECROY_2_3, of 8 or 16 bits in either byte order
|  Tektronix .isf
:  One curve or several, in binary, also as an envelope
|  sigrok .sr
:  Logic and analogue channels of one device. This loads libzip

The later segments of a segmented capture are channels of their own, such as
"C1 segment 2". A file that is cut off, or whose header contradicts its length,
is refused.

These are not read, and the error says how to export each: the .wfm of Rigol and
Tektronix, the .bin of Siglent and Rohde & Schwarz, GW Instek's .lsf,
PicoScope's .psdata and Saleae's .sal.

These have been read only from files made after their descriptions, and not from
an instrument's: .bin of version 03, with peak detection or digital channels;
segments; GW Instek's counts; and its and Tektronix's files with several channels
side by side.

# CLIPPING

A sample is clipped when it is infinite or 9.9E37, or when its code in a .trc or
an .isf file is at an end of the converter's range. Most scopes do not mark it, so
*power-seq-check* also takes for clipping a stretch of 128 samples or more (in a
long capture, an 8000th of it) at the very top or bottom of a noisy channel that
has no noise at all. *optics-calc* refuses a trace with marked clipping.

# LIMITS

A file may have 4096 columns or segments. Memory does not grow with the number
of samples. A binary file is read where it lies; the samples of a table, an
archive or a pipe wait in a nameless file in $TMPDIR, of up to 32 GiB. That
takes 4 bytes a sample, and 8 more a row where the times are uneven. Samples
are held to 7 digits.

# SEE ALSO

*power-seq-check*(1), *optics-calc*(1), *panel-tools*(7)
