package cli

import (
	"errors"
	"regexp"
	"time"

	"github.com/sharetree/sharetree/internal/store/blob"
)

// The variables are spelled out because the parser would part the S from the 3.
type s3Flags struct {
	Endpoint        string `group:"S3" name:"s3-endpoint" env:"SHARETREE_S3_ENDPOINT" placeholder:"URL" help:"Address of the service that has the bucket, as https://s3.example.com (default: Amazon S3)."`
	Region          string `group:"S3" name:"s3-region" env:"SHARETREE_S3_REGION" placeholder:"NAME" help:"Region of the bucket (default: ask the service)."`
	AccessKeyID     string `group:"S3" name:"s3-access-key-id" env:"SHARETREE_S3_ACCESS_KEY_ID" placeholder:"ID" help:"Access key (default: AWS_ACCESS_KEY_ID)."`
	SecretAccessKey string `group:"S3" name:"s3-secret-access-key" env:"SHARETREE_S3_SECRET_ACCESS_KEY" placeholder:"SECRET" help:"Its secret, best set in the environment (default: AWS_SECRET_ACCESS_KEY)."`
	UseIAMRole      bool   `group:"S3" name:"s3-use-iam-role" env:"SHARETREE_S3_USE_IAM_ROLE" help:"In place of keys, ask AWS's metadata service for the role of this machine, task or pod."`

	Addressing string        `group:"S3" name:"s3-addressing" env:"SHARETREE_S3_ADDRESSING" placeholder:"auto|path|virtual-host" help:"Whether the bucket's name goes in the path or in the host name (default: auto)."`
	Timeout    time.Duration `group:"S3" name:"s3-timeout" env:"SHARETREE_S3_TIMEOUT" placeholder:"DURATION" help:"How long the service may stall before a request is tried again (default: 30s)."`
}

func (f s3Flags) s3Options() blob.S3Options { return blob.S3Options(f) }

var mistypedBucket = regexp.MustCompile(`(?i)://|^s3:`)

// validateBlobs refuses a mistyped bucket, which would become the name of a directory.
func (f storeFlags) validateBlobs() error {
	if blob.IsS3(f.Blobs) {
		_, err := blob.OpenS3(f.Blobs, f.s3Options())
		return err
	}
	if mistypedBucket.MatchString(f.Blobs) {
		return errors.New("--blobs must look like s3://bucket/prefix, or be the path of a directory; " +
			"a service's address goes in --s3-endpoint")
	}
	return nil
}
