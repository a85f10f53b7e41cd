import type { SoapOperation, SoapVersion } from "@xsdbind/runtime";
import { codesOf, writeFault } from "../envelope/write-fault.js";
import { SoapFault } from "../fault.js";
import { packMessage } from "../http/packaging.js";
import { readBody } from "../http/read-body.js";
import { encode } from "../messages.js";
import { isMtom } from "../mtom/unpack.js";
import { sideOf } from "../side.js";
import { VERSIONS } from "../versions.js";
import type { HandlerContext, HandlerOptions } from "./handler-types.js";
import { readRequest, type Reception } from "./read-request.js";

export type OperationFunction = (body: unknown, context: HandlerContext) => unknown;

/** What the requests of one handler share. */
export interface Service {
  readonly reception: Reception;
  readonly functions: ReadonlyMap<SoapOperation, OperationFunction | undefined>;
  readonly options: HandlerOptions;
}

const DEFAULT_MAX_REQUEST_BYTES = 10_000_000;

/** Answers one request, whatever goes wrong. */
export class Exchange {
  private readonly service: Service;
  private readonly request: Request;
  /** The version of the answer. */
  private version: SoapVersion;
  private operation: SoapOperation | undefined = undefined;

  constructor(service: Service, request: Request) {
    this.service = service;
    this.request = request;
    this.version = service.reception.version;
  }

  async answer(): Promise<Response> {
    try {
      return await this.serve().catch((error: unknown) => {
        // A fault that another service has sent to the implementation is not meant for this client.
        if (error instanceof SoapFault && !error.element) return this.refuse(error);
        throw error;
      });
    } catch (error) {
      void this.report(error);
      return this.refuse(new SoapFault({ reason: "the service failed to answer the request" }));
    }
  }

  private async serve(): Promise<Response> {
    const { request } = this;
    const { reception, functions, options } = this.service;
    if (request.method !== "POST") {
      const reason = `found the method ${request.method}, expected POST`;
      return this.refuse(new SoapFault({ code: "Client", reason }), 405, { Allow: "POST" });
    }
    const limit = options.maxRequestBytes ?? DEFAULT_MAX_REQUEST_BYTES;
    const bytes = await readBody(request.body, request.headers, limit).catch(() => {
      throw new SoapFault({ code: "Client", reason: "the request broke off" });
    });
    if (!bytes)
      return this.refuse(
        new SoapFault({ code: "Client", reason: `the request has more than ${limit} bytes` }),
        413,
      );
    const { side, body, headers } = readRequest(
      reception,
      { bytes, httpHeaders: request.headers },
      (found) => {
        // A sender of SOAP 1.1 could not read a fault of SOAP 1.2 (Part 1, appendix A).
        if (found === "1.1") this.version = found;
      },
    );
    const operation = (this.operation = side.operation);
    const run = functions.get(operation);
    if (!run) throw new SoapFault({ reason: `the operation "${operation.name}" is not implemented` });
    const responseHeaders = {};
    const result = await run(body, {
      headers,
      responseHeaders,
      request,
      fault: (init) => new SoapFault(init),
    });
    if (operation.oneWay) return new Response(null, { status: 202 });
    const response = encode(sideOf(operation, "response"), operation.output && result, {
      ...options.response,
      mtom: options.response?.mtom ?? isMtom(request.headers),
      headers: responseHeaders,
    });
    return new Response(response.bytes, { headers: response.httpHeaders });
  }

  private refuse(fault: SoapFault, status?: number, headers?: Record<string, string>): Response {
    const { version, operation, service } = this;
    const envelope = writeFault(fault, version, operation, service.options.response ?? {});
    const { bytes, httpHeaders } = packMessage(envelope, version);
    // SOAP 1.1, 6.2, and SOAP 1.2 Part 2, 7.5.2.2.
    status ??= codesOf(fault, version)[0]!.local === VERSIONS["1.2"].senderCode ? 400 : 500;
    return new Response(bytes, { status, headers: { ...httpHeaders, ...headers } });
  }

  private async report(error: unknown): Promise<void> {
    const { request, operation } = this;
    const { onError } = this.service.options;
    try {
      await (onError ? onError(error, { request, operation }) : console.error(error));
    } catch (failure) {
      console.error(error, failure);
    }
  }
}
