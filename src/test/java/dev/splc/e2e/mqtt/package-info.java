/** The MQTT toolkit, against a real broker. */
package dev.splc.e2e.mqtt;
