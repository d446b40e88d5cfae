# Figures from Linux 6.12. The driver sets no limit on the clock.
format: 1
name: px30-lvds
description: Rockchip PX30 LVDS, fed by the big VOP
compatible: ["rockchip,px30-lvds"]
basis: driver
from: rockchip_lvds.c
links: [1]
mappings: [vesa-24, jeida-24, jeida-18]
counts:
  hactive: {max: 1920, from: rockchip_vop_reg.c}
  htotal: {max: 4095, from: rockchip_vop_reg.c}
  vtotal: {max: 4095, from: rockchip_vop_reg.c}
# No clock tree: dclk_vopb has a fractional divider and may retune a PLL that other clocks share (clk-px30.c),
# so only the board's clk_summary shows what comes out.
devicetree:
  outputs: [lvds_panel_out]
  overlay: |
    &display_subsystem {
      status = "okay";
    };

    &dsi_dphy {
      status = "okay";
    };

    &vopb {
      status = "okay";
    };

    &vopb_mmu {
      status = "okay";
    };

    &lvds {
      status = "okay";
    };

    &lvds_out {
      lvds_panel_out: endpoint {
        remote-endpoint = <&${panel_in}>;
      };
    };
