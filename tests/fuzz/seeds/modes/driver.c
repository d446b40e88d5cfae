/* Made-up panels, in the forms that a driver has them. */
static const struct display_timing small_timing = {
	.pixelclock = { 45000000, 50000000, 60000000 },
	.hactive = { 1024, 1024, 1024 }, .hfront_porch = { 20, 150, 200 },
	.hsync_len = { 20, 20, 20 }, .hback_porch = { 100, 126, 140 },
	.vactive = { 600, 600, 600 }, .vfront_porch = { 2, 10, 50 },
	.vsync_len = { 1, 4, 10 }, .vback_porch = { 5, 17, 30 },
	.flags = DISPLAY_FLAGS_HSYNC_LOW | DISPLAY_FLAGS_DE_HIGH,
};

static const struct panel_desc acme_six = {
	.timings = &small_timing, .num_timings = 1, .bpc = 6,
	.size = { .width = 154, .height = 90 },
	.delay = { .prepare = 12, .enable = 210, .disable = 120, .unprepare = 700 },
	.bus_format = MEDIA_BUS_FMT_RGB666_1X7X3_SPWG,
	.connector_type = DRM_MODE_CONNECTOR_LVDS,
};

static const struct panel_desc acme_eight = {
	.timings = &small_timing, .num_timings = 1, .bpc = 8,
	.size.width = 223, .size.height = 131, .delay.enable = 90,
	.bus_format = MEDIA_BUS_FMT_RGB888_1X7X4_JEIDA,
	.bus_flags = DRM_BUS_FLAG_DE_LOW | DRM_BUS_FLAG_DATA_LSB_TO_MSB,
	.connector_type = DRM_MODE_CONNECTOR_LVDS,
};

static const struct drm_display_mode wide_modes[] __maybe_unused = { {
	.clock = 90000,
	.hdisplay = 1920, .hsync_start = 1920 + 41, .hsync_end = 1920 + 41 + 20, .htotal = 2020,
	.vdisplay = 720, .vsync_start = 728, .vsync_end = 732, .vtotal = 742,
	.flags = DRM_MODE_FLAG_PHSYNC | DRM_MODE_FLAG_NVSYNC,
} };

/* Its depth does not suit its bus. */
static const struct panel_desc acme_wide = {
	.modes = wide_modes, .num_modes = ARRAY_SIZE(wide_modes), .bpc = 6,
	.size = { 292, 110 },
	.bus_format = MEDIA_BUS_FMT_RGB888_1X7X4_SPWG,
	.connector_type = DRM_MODE_CONNECTOR_LVDS,
};

static const struct panel_desc acme_parallel = {
	.timings = &small_timing, .num_timings = 1,
	.bus_format = MEDIA_BUS_FMT_RGB888_1X24,
	.connector_type = DRM_MODE_CONNECTOR_DPI,
};

static bool is_six(const struct panel_desc *desc)
{
	if (desc == &acme_six) {
		return true;
	}
	return false;
}

static const struct of_device_id platform_of_match[] = {
	{ .compatible = "acme,eight", .data = &acme_eight },
	{ .compatible = "acme,parallel", .data = &acme_parallel },
	{ .compatible = "acme,six-a", .data = &acme_six },
	{ .compatible = "acme,six-b", .data = (const void *)&acme_six },
	{ .compatible = "acme,wide", .data = &acme_wide },
	{ }
};
