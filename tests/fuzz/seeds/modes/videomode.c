struct fb_videomode m[] = {{"a", 60, 800, 600, KHZ2PICOS(40000), 88, 40, 23, 1, 128, 4, 3}, {.xres = 8, .yres = 8, .left_margin = 1, .refresh = 60}};
