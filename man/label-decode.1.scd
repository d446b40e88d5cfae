label-decode(1)

# NAME

label-decode - decode, date and check the serial labels of panels

# SYNOPSIS

*label-decode* [*-p* _MODEL_] [_OPTION_...] [_LABEL_|_FILE_...]++
*label-decode* *-p* _MODEL_ *--encode* _FIELD_=_VALUE_...

# DESCRIPTION

Gives each label's fields and date, and says whether it can be a label of the
panel. A bad label fails, with its likely misreading, and the batch goes on.

```
$ label-decode -p m236hgj 01-C1-A-02-23V-1-0042
PASS  01C1A0223V10042  model=M236HGJ-L21 ... date=2012-03-28 ...
$ label-decode -p m236hgj 01C1A02O3V10042   # exit 1
FAIL  01C1A02O3V10042
             ^
      layout: character 8 is 'O', but the year takes 0-9; ...
```

It reads serial IDs, customer barcodes, panel IDs, model names, revisions
(*Rev. C1*) and UL factory IDs. A file has one on each line, and each line is
answered at once, so a scanner can be the input. Hyphens, spaces, lower case,
Code 39 asterisks, symbology identifiers such as *]A0* and captions such as
*S/N:* make no difference.

Without a panel, every known one is tried. Where several fit, each is listed
with its date, and only the values that they share are given.

A label has one digit for the year. It is read as the earliest year that fits,
counting from the year before the datasheet's first issue, since samples precede
the datasheet. Later decades that have already come are listed beside it.

# OPTIONS

*--column* _NAME_|_N_
	The input is a table with a header, and the labels are in this column. CSV
	output keeps the other columns, and puts *decoded\_* before a column of its
	own whose name is taken. JSON has them as *columns* and *cells*.

*--image*
	The input is PNG or JPEG pictures; a named file is recognised without this
	option. Code 39, Code 93, Code 128, Data Matrix, QR Code, PDF417 and Aztec
	are read at any angle.

*--prefix* _TEXT_
	What the scanner puts before each label.

*--layout* _NAME_
	Use only this layout of the spec, such as *serial* or *customer*.

*--explain*
	Draw each label with its fields named underneath.

*--today* _DATE_
	The latest possible date, and the one that ages are counted to.

*--max-age* _AGE_
	Fail a unit that is older, by its likeliest date: *18months*, *2y*, *90d*.

*--duplicates*
	Fail a label that was seen before. Up to 20,000,000 labels are remembered;
	without this option, memory does not grow with the input.

*--summary*
	Report the lot as a whole, then count it by date, line and site. CSV has
	only the counts.

*--encode*, *--count* _N_
	Build a label, or _N_ in sequence. A value may be a code or the word for it.
	Give the *date*; any other field defaults to its first code. The first
	layout that has all the named fields is used.

*-p*, *--panel* _MODEL_, *--format* text|json|csv, *--strict*, *--encoding* _NAME_
	See *panel-tools*(7). CSV has one row for each label: *label*, *verdict*,
	*problem* and the values.

# CHECKS

*layout*
	The label fits a layout. It warns when the layout is assumed or a character
	is unusual, and is unchecked when several fit.

*date*
	The date exists and is not in the future. It warns for a year past those
	that the datasheet's code covers.

*model*
	Fails for the model name or a barcode of another known panel.

*age*, *duplicate*
	With *--max-age* and *--duplicates*.

# VALUES

*model*, *layout*, *date* (ISO 8601), *other_dates*, *age_days*, and each field
of the layout as text: *revision*, *site*, *line*, *sequence* and so on. A field
whose codes stand for words also has _FIELD_\_name. A factory ID gives
*factory_id* and *region*.

A label that fits several layouts has *candidates*. A bad one has *position*,
counted from 1 without hyphens, and *suggestion*.

A summary has *labels*, *passed*, *warned*, *failed*, *first_date* and
*last_date*; then, for each group, *date*, *line*, *site*, *labels* and
*failed*.

# LIMITS

The layouts come from the datasheets, and none has been compared with a physical
label. A serial ID does not name its model and has no check character, so a
misreading that is still a valid label goes unseen.

# EXAMPLES

A delivery in which one label was scanned twice:

```
$ label-decode -p m236hgj --column serial --duplicates --summary \\
    --format csv examples/goods-in.csv   # exit 1
date,line,site,labels,failed
2012-03-28,1,,3,1
2012-04-01,2,,1,0
```

A label for a fixture:

```
$ label-decode -p m236hgj --encode \\
    date=2012-03-31 site=Ningbo sequence=42
CMN6J21111TN1NP123V0042
```

# SEE ALSO

*panel-spec*(5), *panel-record*(5), *panel-report*(1), *panel-tools*(7)
