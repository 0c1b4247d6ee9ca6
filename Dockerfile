FROM golang:1.26-bookworm AS build
WORKDIR /src
COPY go.mod go.sum ./
RUN go mod download
# .git comes too: the version is read from it.
COPY . .
RUN CGO_ENABLED=1 go build -o /out/sharetree .

FROM debian:bookworm-slim
RUN apt-get update \
    && apt-get install -y --no-install-recommends ca-certificates curl \
    && rm -rf /var/lib/apt/lists/* \
    && groupadd --gid 10001 sharetree \
    && useradd --uid 10001 --gid 10001 --home-dir /data --no-create-home --shell /usr/sbin/nologin sharetree \
    && install -d -o 10001 -g 10001 -m 0700 /data
COPY --from=build /out/sharetree /usr/local/bin/sharetree
USER 10001:10001
ENV SHARETREE_DATA=/data SHARETREE_ADDR=:8080
VOLUME /data
EXPOSE 8080
# The certificate is for the public name, not for loopback.
HEALTHCHECK --start-period=1m --timeout=10s \
    CMD curl --fail --silent --show-error --insecure --noproxy '*' "http${SHARETREE_TLS_CERT:+s}://127.0.0.1:${SHARETREE_ADDR##*:}/readyz" || exit 1
ENTRYPOINT ["sharetree"]
