# Figures from Linux 6.12.
format: 1
name: imx93-ldb
description: NXP i.MX93 LVDS display bridge, clocked from VIDEO_PLL
compatible: ["fsl,imx93-ldb"]
basis: driver
from: fsl-ldb.c
links: [1]  # as in the binding, fsl,ldb.yaml
mappings: [vesa-24, jeida-24, jeida-18]
link-clock: {max: 80 MHz}
clock-tree:
  from: clk-fracn-gppll.c
  pll:  # the driver sets no rate that is not in its table
    rates: [300 MHz, 393.216 MHz, 400 MHz, 445.333333 MHz, 484 MHz, 498 MHz, 519.75 MHz, 560 MHz, 594 MHz,
            650 MHz, 1039.5 MHz]
  divider: {min: 1, max: 36}  # the pixel clock's divider, seven times this, ends at 256 (clk-composite-93.c)
  gives: bit-clock
  shared: true
devicetree:  # the numbers are those of imx93-clock.h and fsl,imx93-power.h
  mux: [79, IMX93_CLK_MEDIA_LDB]
  pll: [10, IMX93_CLK_VIDEO_PLL]
  outputs: [ldb_panel_out]
  overlay: |
    /*
     * Linux 6.12 has the drivers of the LCDIF and the LDB, but imx93.dtsi has neither node, so they are added
     * here. Its imx93-blk-ctrl.c does not probe child nodes, as the LDB needs. Where your imx93.dtsi has the
     * two nodes, keep only their clocks, their status and the panel's endpoint.
     */
    &{/soc@0} {
      #address-cells = <1>;
      #size-cells = <1>;

      display-controller@4ae30000 {
        compatible = "fsl,imx93-lcdif";
        reg = <0x4ae30000 0x23c>;
        interrupts = <0 176 4>;
        clocks = <&clk 80>, <&clk 169>, <&clk 77>;
        clock-names = "pix", "axi", "disp_axi";
        power-domains = <&media_blk_ctrl 3>;
        /* MEDIA_DISP_PIX from VIDEO_PLL */
        assigned-clocks = <&clk 80>;
        assigned-clock-parents = <&clk 10>;
        status = "okay";

        port {
          lcdif_to_ldb: endpoint {
            remote-endpoint = <&ldb_from_lcdif>;
          };
        };
      };
    };

    &media_blk_ctrl {
      #address-cells = <1>;
      #size-cells = <1>;
      status = "okay";

      bridge@20 {
        compatible = "fsl,imx93-ldb";
        reg = <0x20 0x4>, <0x24 0x4>;
        reg-names = "ldb", "lvds";
        clocks = <&clk 168>;
        clock-names = "ldb";
        /* MEDIA_LDB from VIDEO_PLL, and the rate of VIDEO_PLL */
        assigned-clocks = <&clk 79>, <&clk 10>;
        assigned-clock-parents = <&clk 10>;
        assigned-clock-rates = <0>, <${pll_hz}>;
        status = "okay";

        ports {
          #address-cells = <1>;
          #size-cells = <0>;

          port@0 {
            reg = <0>;

            ldb_from_lcdif: endpoint {
              remote-endpoint = <&lcdif_to_ldb>;
            };
          };

          port@1 {
            reg = <1>;

            ldb_panel_out: endpoint {
              remote-endpoint = <&${panel_in}>;
            };
          };
        };
      };
    };
