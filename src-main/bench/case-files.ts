import { parseCaseFile, type CaseFile } from '../../shared/conformance/case-file'
import { DocumentKind } from '../storage/documents'

export const caseFiles = new DocumentKind<CaseFile>('cases', parseCaseFile)
