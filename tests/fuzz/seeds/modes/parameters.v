module m #(parameter PIXEL_CLOCK_HZ = 72.0e6, /* sizes */ H_ACTIVE = 11'd1366)();
localparam [7:0] H_FRONT = 'he, H_SYNC = 4 * H_FRONT, H_BACK = (H_SYNC
  + 4'b1000);
localparam V_ACTIVE = 768, V_FRONT = 1, V_SYNC = 3, V_BACK = 28;
endmodule
