rootProject.name = "runners"
include("shop", "testng", "junit4", "jupiter")
