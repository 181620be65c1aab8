from SprocketWorkbench.gui.workbench import register

register()
