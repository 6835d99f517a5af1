plugins { id("java") }

// snippet: repositories

dependencies {
    implementation(project(":shop"))
    testImplementation("junit:junit:4.12")
    // snippet: junit
}

tasks.compileTestJava { options.release = 8 }

tasks.test {
    useJUnit()
    executable = providers.gradleProperty("jvm").get()
}

// snippet: tests

// snippet: flag
