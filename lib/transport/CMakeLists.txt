find_library(I2C_LIBRARY i2c REQUIRED)
panel_library(transport DEPENDS panel-io PRIVATE ${I2C_LIBRARY})
