package dav

import (
	"context"
	"encoding/xml"
	"maps"
	"net/http"
	"slices"

	"github.com/sharetree/sharetree/ent/property"
	"github.com/sharetree/sharetree/internal/access"
	"github.com/sharetree/sharetree/internal/lib/fault"
	"github.com/sharetree/sharetree/internal/ops/drive"
	"github.com/sharetree/sharetree/internal/store"
)

// Stored properties count against no quota, so each resource has room for only so many.
const (
	maxProperties    = 100
	maxPropertyBytes = 64 << 10
)

var protected = []string{
	"creationdate", "getlastmodified", "resourcetype", "supportedlock", "lockdiscovery", "getcontentlength", "getcontenttype", "getetag",
}

func (r *request) proppatch(ctx context.Context) error {
	body, err := r.readXML("propertyupdate")
	if err != nil {
		return err
	}
	// The last instruction for a name wins. An empty value removes it.
	changes := map[xml.Name]string{}
	for _, instruction := range body.elements() {
		for _, p := range instruction.child("prop").elements() {
			if changes[p.Name] = ""; instruction.Name == davName("set") {
				changes[p.Name] = p.String()
			}
		}
	}
	if len(changes) == 0 || len(changes) > maxProperties {
		return fault.Invalid("a PROPPATCH sets or removes 1 to %d properties", maxProperties)
	}
	item, err := r.at.require(ctx)
	if err == nil {
		err = item.Check(access.Edit)
	}
	if err == nil {
		ctx, err = r.withPrecondition(ctx, nil, lockTarget{at: item.Verdict})
	}
	if err != nil {
		return err
	}
	var refused, others []string
	for name := range changes {
		if name.Space == "DAV:" && slices.Contains(protected, name.Local) {
			refused = append(refused, emptyElement(name))
		} else {
			others = append(others, emptyElement(name))
		}
	}
	slices.Sort(others)
	byStatus := map[int][]string{http.StatusOK: others}
	if len(refused) > 0 {
		byStatus = map[int][]string{http.StatusForbidden: refused, http.StatusFailedDependency: others}
		maps.DeleteFunc(byStatus, func(_ int, listed []string) bool { return len(listed) == 0 })
	} else if err := store.Write(ctx, func(ctx context.Context, tx *store.Tx) error { return patch(ctx, tx, item.ID(), changes) }); err != nil {
		return err
	}
	store.EndRead(ctx)
	out := multistatus{w: r.w}
	out.add(r.at.href(item.Node.Dir), byStatus)
	return out.end(nil)
}

func patch(ctx context.Context, tx *store.Tx, id string, changes map[xml.Name]string) error {
	v, err := drive.Authorize(ctx, tx.View, id, access.Edit)
	if err != nil {
		return err
	}
	for name, value := range changes {
		_, err := tx.DB.Property.Delete().Where(property.ResourceID(v.Node.ID), property.Namespace(name.Space), property.Name(name.Local)).Exec(ctx)
		if err == nil && value != "" {
			err = tx.DB.Property.Create().SetResourceID(v.Node.ID).SetNamespace(name.Space).SetName(name.Local).SetXML(value).Exec(ctx)
		}
		if err != nil {
			return err
		}
	}
	stored, err := storedProperties(ctx, v.Node.ID)
	bytes := 0
	for _, p := range stored {
		bytes += len(p.XML)
	}
	if len(stored) > maxProperties || bytes > maxPropertyBytes {
		return fault.New(fault.LimitExceeded, "a resource can have at most %d properties, of %d KiB in all", maxProperties, maxPropertyBytes>>10)
	}
	return err
}
