# Figures from Linux 6.12's driver. The reference clock and the widths of the registers are those of TI's
# register map, which the driver does not check.
format: 1
name: sn65dsi84
description: TI SN65DSI84 bridge from MIPI DSI to one or two LVDS links
compatible: ["ti,sn65dsi84"]
basis: driver
from: ti-sn65dsi83.c
links: [1, 2]
swaps-links: true
mappings: [vesa-24, jeida-24, jeida-18]
link-clock: {min: 25 MHz, max: 154 MHz}
pixel-clock: {max: 154 MHz}  # the driver holds both links together to this
# The height, the front porches and vback have registers too, but only the test pattern uses those.
counts:
  hactive: {max: 4095, from: CSR 0x20}
  vsync: {max: 1023, from: CSR 0x30}
link-counts:
  hsync: {max: 1023, from: CSR 0x2c}
  hback: {max: 255, from: CSR 0x34}
dsi:
  lanes: 4
  clock: {min: 40 MHz, max: 500 MHz}
  reference-clock: {min: 25 MHz, max: 154 MHz, from: CSR 0x0b}
  reference-multiplier: 4
registers: sn65dsi8x
devicetree:
  outputs: [bridge_out_a, bridge_out_b]
  overlay: |
    /* The host is an i.MX8M Mini or Nano. Put the bridge on your board's I2C bus, and add its enable-gpios. */
    &i2c2 {
      #address-cells = <1>;
      #size-cells = <0>;
      status = "okay";

      bridge@${i2c_address} {
        compatible = "ti,sn65dsi84";
        reg = <0x${i2c_address}>;

        ports {
          #address-cells = <1>;
          #size-cells = <0>;

          port@0 {
            reg = <0>;

            bridge_dsi_in: endpoint {
              data-lanes = <${data_lanes}>;
              remote-endpoint = <&mipi_dsi_out>;
            };
          };

          port@2 {
            reg = <2>;

            bridge_out_a: endpoint {
              remote-endpoint = <&${panel_in}>;
            };
          };
        };
      };
    };

    &lcdif {
      status = "okay";
    };

    &mipi_dsi {
      /* The bridge divides its LVDS clock from this. */
      samsung,burst-clock-frequency = <${dsi_bit_hz}>;
      samsung,esc-clock-frequency = <10000000>;
      status = "okay";
    };

    &mipi_dsi_out {
      data-lanes = <${data_lanes}>;
      remote-endpoint = <&bridge_dsi_in>;
    };
  second-link: |
    &i2c2 {
      bridge@${i2c_address} {
        ports {
          #address-cells = <1>;
          #size-cells = <0>;

          port@3 {
            reg = <3>;

            bridge_out_b: endpoint {
              remote-endpoint = <&${panel_in_even}>;
            };
          };
        };
      };
    };
