# The database is reachable only from the service. Set POSTGRES_PASSWORD before the first start to choose its password.
services:
  wellwright:
    build: .
    environment:
      # The password is given apart, since in a URL some of its characters would need escaping.
      DATABASE_URL: &database-url postgresql://wellwright@database:5432/wellwright
      PGPASSWORD: &password ${POSTGRES_PASSWORD:-wellwright}
      WELLWRIGHT_REQUIRE_LOGIN: ${WELLWRIGHT_REQUIRE_LOGIN:-}
      WELLWRIGHT_TRUST_PROXY: ${WELLWRIGHT_TRUST_PROXY:-}
      WELLWRIGHT_RATE_LIMIT: ${WELLWRIGHT_RATE_LIMIT:-}
      WELLWRIGHT_ADMIN_KEY: ${WELLWRIGHT_ADMIN_KEY:-}
      WELLWRIGHT_LOG_LEVEL: ${WELLWRIGHT_LOG_LEVEL:-}
    volumes:
      - data:/data
    ports:
      - '127.0.0.1:3000:3000'
    depends_on:
      database:
        condition: service_healthy
    restart: unless-stopped

  # Shares batches with the service. Run more with: docker compose up --scale worker=3
  worker:
    build: .
    command: ['node', 'dist/apps/cli/main.js', 'worker']
    environment:
      DATABASE_URL: *database-url
      PGPASSWORD: *password
      WELLWRIGHT_LOG_LEVEL: ${WELLWRIGHT_LOG_LEVEL:-}
    # The image's own check asks for a port, and a worker has none.
    healthcheck:
      disable: true
    depends_on:
      database:
        condition: service_healthy
    restart: unless-stopped

  database:
    image: postgres:17
    environment:
      POSTGRES_USER: wellwright
      POSTGRES_PASSWORD: *password
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      test: ['CMD', 'pg_isready', '-h', '127.0.0.1', '-U', 'wellwright']
      interval: 3s
      retries: 20
    restart: unless-stopped

volumes:
  data:
  database:
