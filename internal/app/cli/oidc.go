package cli

import (
	"errors"
	"net/netip"
	"net/url"
	"time"

	"github.com/sharetree/sharetree/internal/api/oidc"
	"github.com/sharetree/sharetree/internal/ops/account"
)

type oidcFlags struct {
	Issuer          string        `placeholder:"URL" help:"Offer sign-in through this OpenID Connect provider. Register <base-url>/oidc/callback with it."`
	ClientID        string        `name:"client-id" placeholder:"ID" help:"This server's client id there."`
	ClientSecret    string        `placeholder:"SECRET" help:"Its client secret, if it has one."`
	Name            string        `default:"single sign-on" placeholder:"TEXT" help:"What the button calls the provider (default: single sign-on)."`
	Signup          string        `enum:"open,closed" default:"closed" placeholder:"open|closed" help:"Whether anyone whom the provider lets in gets an account (default: closed)."`
	Scope           []string      `placeholder:"SCOPE" help:"Scopes to ask for beside openid, profile and email."`
	GroupsClaim     string        `placeholder:"CLAIM" help:"The claim that lists a user's groups, for groups here to follow."`
	SessionLifetime time.Duration `default:"24h" placeholder:"DURATION" help:"How long such a sign-in lasts (default: 24h)."`
}

func (f oidcFlags) validate() error {
	if f.Issuer == "" && f.ClientID == "" {
		return nil
	}
	issuer, err := url.Parse(f.Issuer)
	if err != nil || issuer.Host == "" ||
		issuer.Scheme != "https" && (issuer.Scheme != "http" || !isLoopback(issuer.Hostname())) {
		return errors.New("--oidc-issuer must look like https://id.example.com/realms/staff; " +
			"only one on loopback may use http")
	}
	if f.ClientID == "" {
		return errors.New("--oidc-issuer needs --oidc-client-id")
	}
	if f.SessionLifetime < time.Minute || f.SessionLifetime > account.SessionLifetime {
		return errors.New("--oidc-session-lifetime must be from 1m to 720h")
	}
	return nil
}

func isLoopback(host string) bool {
	address, _ := netip.ParseAddr(host)
	return host == "localhost" || address.IsLoopback()
}

func (f oidcFlags) config() oidc.Config {
	return oidc.Config{
		Issuer: f.Issuer, ClientID: f.ClientID, ClientSecret: f.ClientSecret, Scopes: f.Scope,
		SingleSignOn: account.SingleSignOn{
			Name: f.Name, OpenSignUp: f.Signup == "open", SessionLifetime: f.SessionLifetime,
			GroupsClaim: f.GroupsClaim,
		},
	}
}
