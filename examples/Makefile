# A devicetree is built only if it suits its panel.
#
#   make                                   builds board.dtb
#   make PANEL=v236bj1                     stops: with SELLVDS open, that panel expects JEIDA
#   make PANEL=v236bj1 STRAPS=SELLVDS=low  builds it
#   make imx8mp-evk-panel.dtb              merges panel.dtso into the board, and checks the whole

PANEL ?= v370b1
STRAPS ?=

.DELETE_ON_ERROR:

# The mode and the mapping alone. The panel may have changed, even when the devicetree has not.
board.dtb: board.dts FORCE
	panel-mode-check --strict -p $(PANEL) $(STRAPS:%=--strap %) $<
	dtc -q -o $@ $<

# The whole board. The panel is the one that its compatible names.
imx8mp-evk-panel.dtb: imx8mp-evk.dtb panel.dtbo
	fdtoverlay -o $@ -i $^
	panel-board-check $@

%.dtb: %.dts
	dtc -q -@ -o $@ $<

%.dtbo: %.dtso
	dtc -q -@ -I dts -O dtb -o $@ $<

FORCE:
