// Package oidc signs people in through an OpenID Connect provider: the code flow, with PKCE, state and nonce.
package oidc

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"
	"slices"
	"sync/atomic"
	"time"

	"github.com/coreos/go-oidc/v3/oidc"
	"golang.org/x/oauth2"

	"github.com/sharetree/sharetree/internal/lib/fault"
	"github.com/sharetree/sharetree/internal/ops/account"
)

// Config names a provider, and this server's registration with it.
type Config struct {
	Issuer, ClientID, ClientSecret string
	// Scopes are asked for beside openid, profile and email.
	Scopes []string
	account.SingleSignOn
}

var client = &http.Client{Timeout: 10 * time.Second}

// provider is discovered when it is first needed, so that the server starts while the provider is down.
type provider struct {
	Config
	redirectURL string
	clock       func() time.Time
	discovered  atomic.Pointer[oidc.Provider]
}

func failed(step string, cause error) error {
	// The body of a refusal may repeat the code or the client's secret.
	if refusal, ok := errors.AsType[*oauth2.RetrieveError](cause); ok {
		cause = fmt.Errorf("%s %.64s", refusal.Response.Status, refusal.ErrorCode)
	}
	return &fault.Error{
		Code: fault.Internal, Message: "the sign-in provider " + step + "; the server's log has the cause",
		Cause: cause,
	}
}

func (p *provider) discover(ctx context.Context) (*oidc.Provider, *oauth2.Config, error) {
	found := p.discovered.Load()
	if found == nil {
		var err error
		if found, err = oidc.NewProvider(oidc.ClientContext(ctx, client), p.Issuer); err != nil {
			return nil, nil, failed("cannot be reached", err)
		}
		p.discovered.Store(found)
	}
	scopes := []string{oidc.ScopeOpenID, "profile", "email"}
	for _, scope := range p.Scopes {
		if !slices.Contains(scopes, scope) {
			scopes = append(scopes, scope)
		}
	}
	return found, &oauth2.Config{
		ClientID: p.ClientID, ClientSecret: p.ClientSecret, Endpoint: found.Endpoint(), RedirectURL: p.redirectURL,
		Scopes: scopes,
	}, nil
}

// signInURL returns the provider's page for one attempt.
func (p *provider) signInURL(ctx context.Context, a attempt) (string, error) {
	_, config, err := p.discover(ctx)
	if err != nil {
		return "", err
	}
	return config.AuthCodeURL(a.State, oidc.Nonce(a.Nonce), oauth2.S256ChallengeOption(a.Verifier)), nil
}

// identify trades an attempt's code for what the provider says of the person.
func (p *provider) identify(ctx context.Context, a attempt, code string) (none account.Identity, _ error) {
	ctx = oidc.ClientContext(ctx, client)
	found, config, err := p.discover(ctx)
	if err != nil {
		return none, err
	}
	tokens, err := config.Exchange(ctx, code, oauth2.VerifierOption(a.Verifier))
	if err != nil {
		return none, failed("did not confirm the sign-in", err)
	}
	raw, _ := tokens.Extra("id_token").(string)
	token, err := found.Verifier(&oidc.Config{ClientID: p.ClientID, Now: p.clock}).Verify(ctx, raw)
	said := claims{}
	switch {
	case err != nil:
	case token.Nonce != a.Nonce || token.Subject == "":
		err = errors.New("it has no subject, or the nonce of another attempt")
	default:
		err = token.Claims(&said)
	}
	if party := said.text("azp"); party != "" && party != p.ClientID {
		err = errors.New("it was issued to another client")
	}
	if err != nil {
		return none, failed("sent a token that is not valid", err)
	}
	// Some providers keep all but the subject out of the token.
	if found.UserInfoEndpoint() != "" && (said["email"] == nil || p.GroupsClaim != "" && said[p.GroupsClaim] == nil) {
		if err := said.complete(ctx, found, tokens, token.Subject); err != nil {
			return none, failed("did not say who you are", err)
		}
	}
	who := account.Identity{
		Issuer: p.Issuer, Subject: token.Subject, Handle: said.text("preferred_username"), Name: said.text("name"),
		Email:           said.text("email"),
		EmailUnverified: slices.Contains([]string{`false`, `"false"`}, string(said["email_verified"])),
	}
	if p.GroupsClaim != "" {
		if who.Groups, err = said.list(p.GroupsClaim); err != nil {
			return none, failed("did not list your groups", err)
		}
	}
	return who, nil
}

type claims map[string]json.RawMessage

// text returns a claim that is a string, and otherwise "".
func (c claims) text(name string) (text string) {
	_ = json.Unmarshal(c[name], &text)
	return text
}

// list returns a claim's values, and never nil.
// Providers leave out an empty list, and some send a list of one as a string.
func (c claims) list(name string) ([]string, error) {
	var elsewhere claims
	if json.Unmarshal(c["_claim_names"], &elsewhere) == nil && elsewhere[name] != nil && c[name] == nil {
		return nil, fmt.Errorf("the claim %q is too long for the token; have the provider send fewer groups", name)
	}
	if c[name] == nil || c.text(name) != "" {
		return []string{c.text(name)}, nil
	}
	var values []string
	if err := json.Unmarshal(c[name], &values); err != nil {
		return nil, fmt.Errorf("the claim %q is not a list of strings", name)
	}
	return append([]string{}, values...), nil
}

// complete adds what the provider's userinfo endpoint says and the token does not.
func (c claims) complete(ctx context.Context, found *oidc.Provider, tokens *oauth2.Token, subject string) error {
	info, err := found.UserInfo(ctx, oauth2.StaticTokenSource(tokens))
	if err != nil || info.Subject != subject {
		return cmp.Or(err, errors.New("its userinfo is of another subject"))
	}
	var more claims
	err = info.Claims(&more)
	for name, value := range more {
		if c[name] == nil {
			c[name] = value
		}
	}
	return err
}
