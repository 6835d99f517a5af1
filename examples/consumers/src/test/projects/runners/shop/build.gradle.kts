plugins { id("java-library") }

tasks.compileJava { options.release = 8 }
