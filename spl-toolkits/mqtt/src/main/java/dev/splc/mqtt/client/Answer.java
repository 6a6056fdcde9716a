package dev.splc.mqtt.client;

import dev.splc.runtime.service.Retries;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.eclipse.paho.client.mqttv3.IMqttActionListener;
import org.eclipse.paho.client.mqttv3.IMqttToken;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.jspecify.annotations.Nullable;

/** The server's answer to one request. The client's own tokens fail for good once a wait for them has timed out. */
final class Answer implements IMqttActionListener {
    private final CountDownLatch arrived = new CountDownLatch(1);
    private volatile @Nullable MqttException failure;

    @Override
    public void onSuccess(IMqttToken token) {
        arrived.countDown();
    }

    @Override
    public void onFailure(IMqttToken token, Throwable cause) {
        failure = cause instanceof MqttException known ? known : new MqttException(cause);
        arrived.countDown();
    }

    boolean isSuccess() {
        return arrived.getCount() == 0 && failure == null;
    }

    /** False if it has not come in time. */
    boolean await(long millis) throws MqttException {
        try {
            if (!arrived.await(millis, TimeUnit.MILLISECONDS)) {
                return false;
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw Retries.failure("interrupted while waiting for an MQTT server");
        }
        MqttException known = failure;
        if (known != null) {
            throw known;
        }
        return true;
    }
}
