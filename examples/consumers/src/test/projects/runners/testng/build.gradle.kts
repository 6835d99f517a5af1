plugins { id("java") }

// snippet: repositories

dependencies {
    implementation(project(":shop"))
    testImplementation("org.testng:testng:7.5.1")
    // snippet: testng
}

tasks.compileTestJava { options.release = 8 }

tasks.test {
    useTestNG()
    executable = providers.gradleProperty("jvm").get()
}

// snippet: tests

// snippet: flag
