# Figures from Linux 6.12. The LVDS transmitter on the board decides the links and the mapping.
format: 1
name: rpi4-dpi
description: Raspberry Pi 4 parallel output (DPI), for an LVDS transmitter
basis: driver
from: vc4_dpi.c
clock-tree:
  from: clk-bcm2835.c
  pll: {rates: [54 MHz, 750 MHz]}  # the crystal, and PLLD as the firmware leaves it
  divider: {min: 1, max: 15.99609375, step: 0.00390625}  # four bits, and eight of a fraction
  gives: pixel-clock
  rounds: up
devicetree:
  outputs: [transmitter_out]
  overlay: |
    /* The LVDS transmitter on the header. How its inputs are wired decides the mapping: ${mapping}. */
    &{/} {
      lvds-encoder {
        compatible = "ti,sn75lvds83", "lvds-encoder";

        ports {
          #address-cells = <1>;
          #size-cells = <0>;

          port@0 {
            reg = <0>;

            transmitter_in: endpoint {
              remote-endpoint = <&dpi_transmitter_out>;
            };
          };

          port@1 {
            reg = <1>;

            transmitter_out: endpoint {
              remote-endpoint = <&${panel_in}>;
            };
          };
        };
      };
    };

    &dpi {
      pinctrl-names = "default";
      pinctrl-0 = <&dpi_gpio0>;
      status = "okay";

      port {
        dpi_transmitter_out: endpoint {
          remote-endpoint = <&transmitter_in>;
        };
      };
    };
