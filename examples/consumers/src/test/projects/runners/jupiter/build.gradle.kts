plugins { id("java") }

// snippet: repositories

dependencies {
    implementation(project(":shop"))
    testImplementation("org.junit.jupiter:junit-jupiter:5.14.4")
    testRuntimeOnly("org.junit.platform:junit-platform-launcher")
    // snippet: junit
}

tasks.compileTestJava { options.release = 8 }

tasks.test {
    useJUnitPlatform()
    executable = providers.gradleProperty("jvm").get()
}

// snippet: tests

// snippet: flag
