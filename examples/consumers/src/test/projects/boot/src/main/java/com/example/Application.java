package com.example;

import org.springframework.boot.autoconfigure.SpringBootApplication;

/** The root of the context. */
@SpringBootApplication
public class Application {}
