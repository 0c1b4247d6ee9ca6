// Sharetree is a self-hosted file-sharing server with a GraphQL API.
package main

import (
	"os"

	"github.com/sharetree/sharetree/internal/app/cli"
)

func main() {
	os.Exit(cli.Main(os.Args[1:], os.Stdin, os.Stdout, os.Stderr))
}
