/** The application's operator in Java. */
@NullMarked
package com.example;

import org.jspecify.annotations.NullMarked;
