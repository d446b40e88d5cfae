localparam PIXEL_CLOCK_HZ = 76_000_000, H_ACTIVE = 11'd1366, H_FRONT = 48, H_SYNC = 32, H_BACK = 2 * H_FRONT + 18;
localparam V_ACTIVE = 768, V_FRONT = 'ha, V_SYNC = 6, V_BACK = 22;
