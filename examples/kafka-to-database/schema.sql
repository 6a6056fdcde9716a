CREATE TABLE averages (sensor TEXT, last_reading BIGINT, celsius FLOAT8);
